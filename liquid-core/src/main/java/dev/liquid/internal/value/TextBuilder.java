package dev.liquid.internal.value;

/** Builds a string that cannot grow past the size limit. */
public final class TextBuilder {
    private final StringBuilder text = new StringBuilder();
    private final Budget budget;

    public TextBuilder(Budget budget) {
        this.budget = budget;
    }

    public TextBuilder append(String more) {
        return append(more, 0, more.length());
    }

    public TextBuilder append(String more, int from, int to) {
        budget.checkSize((long) text.length() + to - from);
        budget.work(to - from + 1);
        text.append(more, from, to);
        return this;
    }

    public TextBuilder append(char c) {
        budget.checkSize(text.length() + 1L);
        text.append(c);
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
