package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;

/** Writes a whole value of a JSON page. */
final class JsonEscaper extends Escaper {
    @Override
    public void write(String text, Output out) {
        out.write("\"");
        Encoding.Data.JSON_STRING.write(text, out);
        out.write("\"");
    }

    @Override
    public void writeLiteral(String numberOrBoolean, Output out) {
        out.write(numberOrBoolean);
    }

    @Override
    public boolean wantsJson() {
        return true;
    }

    @Override
    void writeMarked(
            Mark.Kind kind,
            String text,
            Output out) { // The only finished markup in a JSON page is what a page gives its layout.
        if (kind == Mark.Kind.JSON || kind == Mark.Kind.HTML) {
            out.write(text);
        } else {
            write(text, out);
        }
    }
}
