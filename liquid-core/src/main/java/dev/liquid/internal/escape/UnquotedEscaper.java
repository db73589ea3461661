package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.text.Html;
import org.jspecify.annotations.Nullable;

/** Keeps an empty value after {@code name=} from making the next attribute its value. */
final class UnquotedEscaper extends Escaper {
    private final Escaper inner;
    private final String filler;

    UnquotedEscaper(Escaper inner, String filler) {
        super(null, inner.writesNumbersAsIs());
        this.inner = inner;
        this.filler = filler;
    }

    @Override
    public void write(String text, Output out) {
        inner.write(text, out);
        guardIfEmpty(out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        inner.writeMarked(kind, text, out);
        guardIfEmpty(out);
    }

    @Override
    void writeRaw(String text, Output out) {
        inner.writeRaw(text, out);
        if (text.isEmpty()) {
            guardIfEmpty(out);
        }
    }

    private void guardIfEmpty(Output out) {
        // Values have these characters escaped, so they are the template's own.
        int last = out.lastByte();
        if ((last == '=' || Html.isSpace(last)) && !(out.watcher() instanceof EmptyValue)) {
            out.watch(new EmptyValue(filler, out.watcher()));
        }
    }

    /** Fills the value in if the next write would end it. */
    record EmptyValue(String filler, @Nullable Watcher next) implements Watcher {
        @Override
        public boolean before(byte[] text, int from, int to, Output out) {
            int first = text[from];
            if (Html.isSpace(first) || first == '>' || first == '"' || first == '\'') {
                if (out.lastByte() == '=' || Html.isSpace(out.lastByte())) {
                    out.write(filler);
                }
                return false;
            }
            return next != null && next.before(text, from, to, out);
        }
    }
}
