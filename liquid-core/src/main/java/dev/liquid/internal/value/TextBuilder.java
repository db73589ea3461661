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
        charge(to - from);
        text.append(more, from, to);
        return this;
    }

    public TextBuilder append(char c) {
        charge(1);
        text.append(c);
        return this;
    }

    /** Appends a text in which one character is replaced. */
    public TextBuilder appendReplacing(String more, char c, String replacement) {
        int copied = 0;
        for (int at = more.indexOf(c); at >= 0; at = more.indexOf(c, copied)) {
            append(more, copied, at).append(replacement);
            copied = at + 1;
        }
        return append(more, copied, more.length());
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
