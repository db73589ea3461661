package dev.liquid.internal.escape;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Replacements;
import org.jspecify.annotations.Nullable;

/** Writes values so that they stay data in one {@link EscapeContext}. Immutable; a write may throw {@link Unescapable}. */
public abstract class Escaper {
    public static final Escaper NONE = new TextEscaper(Encoding.VERBATIM, Encoding.VERBATIM, Encoding.VERBATIM);
    public static final Escaper HTML_TEXT = new TextEscaper(Encoding.HTML, Encoding.VERBATIM, Encoding.HTML);

    /** If set, plain text needs no more than this table, as long as nothing watches the output. */
    private final @Nullable Replacements table;

    private final boolean numbersAsIs;

    Escaper() {
        this(null, true);
    }

    Escaper(@Nullable Encoding sufficient, boolean numbersAsIs) {
        this.table = sufficient == null ? null : sufficient.wholeTable();
        this.numbersAsIs = numbersAsIs;
    }

    /** Does what {@link #write(String, Output)} does, and in most places without a virtual call. */
    public final void writeText(String text, Output out) {
        Replacements replacements = table;
        if (replacements != null && out.watcher() == null) {
            out.write(text, 0, text.length(), replacements);
        } else {
            write(text, out);
        }
    }

    /** Writes plain text. Nil is the empty text, and must be written too. */
    public abstract void write(String text, Output out);

    public final void write(Marked value, Output out) {
        if (value.kind() == Marked.Kind.RAW) {
            writeRaw(value.text(), out);
        } else {
            writeMarked(value, out);
        }
    }

    /** Whether digits, '-' and '.' may go straight to the output. If not, use {@link #writeLiteral}. */
    public final boolean writesNumbersAsIs() {
        return numbersAsIs;
    }

    public void writeLiteral(String numberOrBoolean, Output out) {
        write(numberOrBoolean, out);
    }

    /** Whether each value should come as {@link Marked.Kind#JSON}. */
    public boolean wantsJson() {
        return false;
    }

    /** Whether the items of an array must be joined and written as one value. */
    public boolean joinsLists() {
        return true;
    }

    void writeMarked(Marked value, Output out) {
        write(value.text(), out);
    }

    void writeRaw(String text, Output out) {
        out.write(text);
    }

    /** An escaper that needs only an encoding for each kind of value. */
    static Escaper of(Encoding plain, Encoding markup, Encoding json) {
        return new TextEscaper(plain, markup, json);
    }

    private static final class TextEscaper extends Escaper {
        private final Encoding plain;
        private final Encoding markup;
        private final Encoding json;

        private TextEscaper(Encoding plain, Encoding markup, Encoding json) {
            super(plain, true);
            this.plain = plain;
            this.markup = markup;
            this.json = json;
        }

        @Override
        public void write(String text, Output out) {
            plain.write(text, out);
        }

        @Override
        public boolean joinsLists() {
            return false;
        }

        @Override
        void writeMarked(Marked value, Output out) {
            Encoding encoding = switch (value.kind()) {
                case MARKUP -> markup;
                case JSON -> json;
                default -> plain;
            };
            encoding.write(value.text(), out);
        }
    }
}
