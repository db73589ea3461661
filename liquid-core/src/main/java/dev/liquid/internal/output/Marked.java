package dev.liquid.internal.output;

/** Text that remembers how it has been escaped already. */
public record Marked(Kind kind, String text) implements CharSequence {
    /** What is known about the text. */
    public enum Kind {
        /** Safe markup in the language of the page. */
        MARKUP,
        /** Printed as it is, everywhere. */
        RAW,
        /** Percent-encoded. */
        URL_ENCODED,
        /** Compact, valid JSON with only the escapes that JSON demands. */
        JSON
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
