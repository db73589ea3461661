package dev.liquid.internal.syntax;

import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;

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
        /** Markup in a string, which a filter reads. */
        QUOTED,
        /** An opening delimiter, which is the name, without its end. */
        UNCLOSED
    }

    public static Token of(Kind kind, String name, int start, int end) {
        return new Token(kind, name, start, end, start, end, false, false);
    }

    /** Returns the markup without the space around it. */
    public String markup(Source source) {
        return Strings.strip(source.text().substring(markupStart, markupEnd));
    }

    public int length() {
        return end - start;
    }
}
