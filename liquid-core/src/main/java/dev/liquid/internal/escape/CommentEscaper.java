package dev.liquid.internal.escape;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;

/** Keeps the end of a value from closing an HTML comment together with the text after it. */
final class CommentEscaper extends Escaper {
    private final Encoding plain;

    CommentEscaper(Encoding plain) {
        this.plain = plain;
    }

    @Override
    public void write(String text, Output out) {
        write(text, plain, out);
    }

    @Override
    void writeMarked(Marked value, Output out) {
        write(value.text(), value.kind() == Marked.Kind.MARKUP ? plain.keepingEntities() : plain, out);
    }

    private static void write(String text, Encoding encoding, Output out) {
        if (text.endsWith("-") || text.endsWith("!")) {
            int last = text.length() - 1;
            encoding.write(text, 0, last, out);
            out.write(Encoding.reference(text.charAt(last)));
        } else {
            encoding.write(text, out);
        }
    }
}
