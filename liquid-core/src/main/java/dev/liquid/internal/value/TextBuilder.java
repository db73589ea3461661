package dev.liquid.internal.value;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.MarkedParts;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds a text that cannot grow past the size limit. It keeps the marks of what it takes in, and plain strings are data. */
public final class TextBuilder {
    private final StringBuilder text = new StringBuilder();
    private final Budget budget;

    /** Null until a text with marks comes. */
    private @Nullable MarkedParts parts;

    /** Whether plain text has come since the last part. */
    private boolean endsInData;

    public TextBuilder(Budget budget) {
        this.budget = budget;
    }

    public TextBuilder append(String more) {
        return append(more, 0, more.length());
    }

    public TextBuilder append(String more, int from, int to) {
        charge(to - from);
        text.append(more, from, to);
        endsInData = true;
        return this;
    }

    public TextBuilder append(char c) {
        charge(1);
        text.append(c);
        endsInData = true;
        return this;
    }

    public TextBuilder append(CharSequence more) {
        if (!(more instanceof Marked marked)) {
            return append(more.toString());
        }
        charge(marked.length());
        budget.work(marked.parts());
        MarkedParts own = parts();
        budget.checkMemory(own.weight() + marked.weight() - marked.length());
        own.addAll(marked);
        text.append(marked.text());
        return this;
    }

    public TextBuilder append(CharSequence more, int from, int to) {
        return append(more, from, to, UnaryOperator.identity());
    }

    /** Appends a piece of a text, with a change to each of its marks. */
    public TextBuilder append(CharSequence more, int from, int to, UnaryOperator<Mark> change) {
        if (!(more instanceof Marked marked)) {
            return append(more.toString(), from, to);
        }
        charge(to - from);
        MarkedParts own = parts();
        int shift = text.length() - from;
        for (int part = marked.firstPartFrom(from); part < marked.parts() && marked.start(part) <= to; part++) {
            boolean whole = marked.start(part) >= from && marked.end(part) <= to;
            int end = Math.min(to, marked.end(part));
            if (whole || end > Math.max(from, marked.start(part))) {
                budget.work(Budget.ITEM);
                own.add(
                        end + shift,
                        change.apply(
                                whole ? marked.mark(part) : marked.mark(part).cut()));
            }
        }
        budget.checkMemory(own.weight());
        text.append(marked.text(), from, to);
        return this;
    }

    private MarkedParts parts() {
        if (parts == null) {
            parts = new MarkedParts();
        }
        if (endsInData) {
            parts.add(text.length(), Mark.DATA);
            endsInData = false;
        }
        return parts;
    }

    /** Returns a string, or a {@link Marked} if its marks matter. */
    public CharSequence build() {
        return parts == null ? text.toString() : parts().simplest(text.toString());
    }

    private void charge(int characters) {
        budget.checkSize((long) text.length() + characters);
        budget.work(characters + 1L);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
