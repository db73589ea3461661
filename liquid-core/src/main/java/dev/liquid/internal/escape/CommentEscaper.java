package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import java.util.function.IntFunction;

/** Keeps the end of a value from closing a comment, plain or conditional, together with the text after it. */
final class CommentEscaper extends Escaper {
    private final Escaper inner;
    private final IntFunction<String> spelling;

    /** {@code spelling} gives another way to write a dash or an exclamation mark here. */
    CommentEscaper(Escaper inner, IntFunction<String> spelling) {
        super(null, inner.writesNumbersAsIs());
        this.inner = inner;
        this.spelling = spelling;
    }

    @Override
    public void write(String text, Output out) {
        writeMarked(Mark.Kind.DATA, text, out);
    }

    @Override
    public void check(String text) {
        inner.check(text);
    }

    @Override
    void writeRaw(String text, Output out) {
        inner.writeRaw(text, out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        inner.writeMarked(kind, text, out);
        int last = out.lastByte();
        if (!text.isEmpty() && (last == '-' || last == '!') && out.rewind(out.size() - 1)) {
            Watcher watcher = out.watcher();
            out.watch(null);
            out.write(spelling.apply(last));
            out.watch(watcher);
        }
    }
}
