package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;

/** Writes a value into a capture as it is, and records its parts, which are escaped when the capture is printed. */
final class CaptureEscaper extends Escaper {

    static final CaptureEscaper INSTANCE = new CaptureEscaper();

    private CaptureEscaper() {
        super(null, false);
    }

    @Override
    public void write(String text, Output out) {
        writeMarked(Mark.Kind.DATA, text, out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        out.record(text, Mark.of(kind).seal().deeper(1));
    }

    @Override
    void writeRaw(String text, Output out) {
        writeMarked(Mark.Kind.RAW, text, out);
    }

    @Override
    public boolean joinsLists() {
        return false;
    }

    static void write(Marked text, Output out) {
        if (text.isEmpty() && text.mark(0).kind() == Mark.Kind.AUTHOR) {
            // An output that prints nothing may still leave an attribute without a value.
            INSTANCE.write("", out);
            return;
        }
        for (int part = 0; part < text.parts(); part++) {
            Mark mark = text.mark(part);
            // A literal's references do not count if it has to be printed as data, so it stays unsealed.
            out.record(
                    text.text(),
                    text.start(part),
                    text.end(part),
                    mark.kind() == Mark.Kind.AUTHOR
                            ? mark.deeper(1)
                            : mark.seal().deeper(1));
        }
    }
}
