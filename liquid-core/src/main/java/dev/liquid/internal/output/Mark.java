package dev.liquid.internal.output;

import org.jspecify.annotations.Nullable;

/**
 * Where a part of a text came from.
 *
 * @param sealed whether a capture or other markup has taken the part in. {@code raw} does not free such data.
 * @param level how deep the part is nested: each output in a capture is one level below the capture's own text. A part cannot
 *     close what one on a lower level has opened.
 * @param inserted whether a filter has put the author's text between pieces of data
 * @param written what to print in place of the part, where the value that a template sees would not be safe or valid
 */
public record Mark(
        Kind kind,
        boolean sealed,
        int level,
        boolean inserted,
        @Nullable String written) {
    /** A text that is captured again and again stops sinking here, so that its marks can be shared. */
    private static final int DEEPEST = 7;

    /** Filled as needed. Threads may race, which is harmless because a mark is immutable. */
    private static final @Nullable Mark[] SHARED = new Mark[Kind.values().length * (DEEPEST + 1) * 4];

    public static final Mark AUTHOR = of(Kind.AUTHOR);
    public static final Mark DATA = of(Kind.DATA);

    /** The static text of a capture. */
    public static final Mark CAPTURED = AUTHOR.seal();

    public enum Kind {
        /** Template text: a string literal, or the static text of a capture. */
        AUTHOR,
        DATA,
        /** Data that a filter has computed from a sealed part. */
        DERIVED,
        /** Data that a capture with tags, or {@code newline_to_br}, has made a part of markup. It stays so when the tags are cut away. */
        IN_MARKUP,
        /** Data whose character references count, as {@code strip_html} leaves it. */
        WITH_REFERENCES,
        /** What {@code escape} gives. */
        ESCAPED,
        ESCAPED_JSON,
        URL_ENCODED,
        /** One valid JSON value. */
        JSON,
        HTML,
        CSS,
        URL,
        /** Printed as it is, everywhere. Once it is sealed, that holds only inside markup. */
        RAW;

        /** Whether the text is written as HTML spells it. */
        public boolean hasReferences() {
            return this == WITH_REFERENCES || this == ESCAPED || this == ESCAPED_JSON || this == HTML;
        }
    }

    public static Mark of(Kind kind) {
        return of(kind, false, 0, false, null);
    }

    @SuppressWarnings("EnumOrdinal") // The table is sized by the same enum.
    private static Mark of(Kind kind, boolean sealed, int level, boolean inserted, @Nullable String written) {
        if (written != null) {
            return new Mark(kind, sealed, level, inserted, written);
        }
        int index = (kind.ordinal() * (DEEPEST + 1) + level) * 4 + (sealed ? 2 : 0) + (inserted ? 1 : 0);
        Mark mark = SHARED[index];
        if (mark == null) {
            mark = new Mark(kind, sealed, level, inserted, null);
            SHARED[index] = mark;
        }
        return mark;
    }

    public Mark as(Kind other) {
        return of(other, sealed, level, false, null);
    }

    public Mark seal() {
        return sealed ? this : of(kind, true, level, inserted, written);
    }

    public Mark asInserted() {
        return kind == Kind.AUTHOR ? of(kind, sealed, level, true, written) : this;
    }

    /** Returns this mark, sealed if the other holds data that {@code raw} must not free. */
    public Mark sealedAs(Mark other) {
        return other.sealed || other.written != null ? seal() : this;
    }

    public Mark deeper(int levels) {
        return of(kind, sealed, Math.min(DEEPEST, level + levels), inserted, written);
    }

    public Mark writtenAs(@Nullable String text) {
        return of(kind, sealed, level, inserted, text);
    }

    /** Whether an application gets a text with such a part as {@code SafeHtml}. */
    public boolean isMarkup() {
        return switch (kind) {
            case ESCAPED, ESCAPED_JSON, HTML, RAW -> true;
            case AUTHOR, DATA, IN_MARKUP, WITH_REFERENCES -> sealed;
            default -> sealed && level > 0;
        };
    }

    /** Returns the mark of a piece. Nobody has vouched for a piece of what they vouched for. */
    public Mark cut() {
        if (written != null) {
            return of(Kind.DERIVED, true, level, false, null);
        }
        return switch (kind) {
            case HTML, RAW -> of(Kind.WITH_REFERENCES, false, level, false, null);
            case JSON, CSS, URL -> as(sealed ? Kind.DERIVED : Kind.DATA);
            case ESCAPED_JSON -> as(Kind.ESCAPED);
            default -> this;
        };
    }

    /** Returns the mark for an author's part that cannot be trusted as it stands. A capture's references still count. */
    public Mark asData() {
        return kind == Kind.AUTHOR ? of(sealed ? Kind.WITH_REFERENCES : Kind.DATA, false, level, false, null) : this;
    }

    /** Whether two neighbouring parts with this mark mean the same as one. */
    boolean joins() {
        return written == null && kind != Kind.JSON && kind != Kind.ESCAPED_JSON;
    }
}
