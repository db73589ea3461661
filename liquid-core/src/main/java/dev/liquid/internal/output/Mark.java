package dev.liquid.internal.output;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a part of a text came from.
 *
 * @param sealed whether a capture or other markup has taken the part in. {@code raw} does not free such data.
 * @param level how deep the part is nested: each output in a capture is one level below the capture's own text. A part cannot
 *     close what one on a lower level has opened.
 * @param written what to print in place of the part, where the value that a template sees would not be safe or valid
 */
public record Mark(
        Kind kind, boolean sealed, int level, @Nullable String written) {
    private static final Mark[] PLAIN = Arrays.stream(Kind.values())
            .map(kind -> new Mark(kind, false, 0, null))
            .toArray(Mark[]::new);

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
        /** Data that {@code newline_to_br} has made a part of markup, even if it had no line to break. */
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

    @SuppressWarnings("EnumOrdinal") // The table is built from the same enum.
    public static Mark of(Kind kind) {
        return PLAIN[kind.ordinal()];
    }

    public Mark as(Kind other) {
        return other == kind && written == null ? this : new Mark(other, sealed, level, null);
    }

    public Mark seal() {
        return sealed ? this : new Mark(kind, true, level, written);
    }

    /** Returns this mark, sealed if the other holds data that {@code raw} must not free. */
    public Mark sealedAs(Mark other) {
        return other.sealed || other.written != null ? seal() : this;
    }

    public Mark deeper(int levels) {
        return levels == 0 ? this : new Mark(kind, sealed, level + levels, written);
    }

    public Mark writtenAs(@Nullable String text) {
        return new Mark(kind, sealed, level, text);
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
            return new Mark(Kind.DERIVED, true, level, null);
        }
        return switch (kind) {
            case HTML, RAW -> new Mark(Kind.WITH_REFERENCES, false, level, null);
            case JSON, CSS, URL -> as(sealed ? Kind.DERIVED : Kind.DATA);
            case ESCAPED_JSON -> as(Kind.ESCAPED);
            default -> this;
        };
    }

    /** Returns the mark for an author's part that cannot be trusted as it stands. A capture's references still count. */
    public Mark asData() {
        return kind == Kind.AUTHOR ? new Mark(sealed ? Kind.WITH_REFERENCES : Kind.DATA, false, level, null) : this;
    }

    /** Whether two neighbouring parts with this mark mean the same as one. */
    boolean joins() {
        return written == null && kind != Kind.JSON && kind != Kind.ESCAPED_JSON;
    }
}
