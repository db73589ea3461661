package dev.liquid.internal.escape;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;

/** Writes a whole value of a JSON page. */
final class JsonEscaper extends Escaper {
    @Override
    public void write(String text, Output out) {
        out.write("\"");
        Encoding.JSON_STRING.write(text, out);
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
    void writeMarked(Marked value, Output out) {
        if (value.kind() == Marked.Kind.URL_ENCODED) {
            write(value.text(), out);
        } else {
            out.write(value.text());
        }
    }
}
