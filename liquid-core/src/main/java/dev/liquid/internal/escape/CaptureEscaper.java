package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Writes a value into a capture as it is, and records its parts, which are escaped when the capture is printed. */
final class CaptureEscaper extends Escaper {
    /** Most of what a capture takes in is on the first level, and shares these. */
    private static final Map<Mark.Kind, Mark> TAKEN_IN = new EnumMap<>(Mark.Kind.class);

    static {
        for (Mark.Kind kind : Mark.Kind.values()) {
            TAKEN_IN.put(kind, Mark.of(kind).seal().deeper(1));
        }
    }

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
        out.record(text, Objects.requireNonNull(TAKEN_IN.get(kind)));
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
                    text.text(part),
                    mark.kind() == Mark.Kind.AUTHOR
                            ? mark.deeper(1)
                            : mark.seal().deeper(1));
        }
    }
}
