package dev.liquid.internal.syntax;

/** A piece that the scanner cut. The markup lies inside the delimiters and, for a tag, after its name. */
public record Token(
        Kind kind,
        String name,
        int start,
        int end,
        int markupStart,
        int markupEnd,
        boolean trimsBefore,
        boolean trimsAfter) {
    public enum Kind {
        TEXT,
        OUTPUT,
        TAG,
        /** An opening delimiter, which is the name, without its end. */
        UNCLOSED
    }

    public static Token of(Kind kind, String name, int start, int end) {
        return new Token(kind, name, start, end, start, end, false, false);
    }

    public int length() {
        return end - start;
    }
}
