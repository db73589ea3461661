package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;

/** Writes into the text of a {@code srcdoc} document, which the browser decodes twice. */
final class DocumentEscaper extends Escaper {
    private final Encoding outer;

    DocumentEscaper(Encoding outer) {
        this.outer = outer;
    }

    @Override
    public void write(String text, Output out) {
        Encoding.HTML.then(outer).write(text, out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        (kind.hasReferences() ? Encoding.HTML.keeping('&') : Encoding.HTML)
                .then(outer)
                .write(text, out);
    }
}
