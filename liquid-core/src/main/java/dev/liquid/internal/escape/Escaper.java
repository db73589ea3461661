package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Replacements;
import org.jspecify.annotations.Nullable;

/** Writes values so that they stay data in one {@link EscapeContext}. Immutable; a write may throw {@link Unescapable}. */
public abstract class Escaper {
    public static final Escaper NONE = new VerbatimEscaper();

    /** If set, plain text needs no more than this table, as long as nothing watches the output. */
    private final @Nullable Replacements table;

    /** The same for an address whose start needs no check. */
    private final @Nullable Replacements addressTable;

    private final boolean numbersAsIs;

    Escaper() {
        this(null, true);
    }

    Escaper(@Nullable Encoding sufficient, boolean numbersAsIs) {
        this(sufficient, null, numbersAsIs);
    }

    Escaper(@Nullable Encoding sufficient, @Nullable Encoding ofPlainAddress, boolean numbersAsIs) {
        this.addressTable = ofPlainAddress == null ? null : ofPlainAddress.wholeTable();
        this.table = sufficient == null ? null : sufficient.wholeTable();
        this.numbersAsIs = numbersAsIs;
    }

    /** Writes plain text without a virtual call, which works in most places. Returns false if it has written nothing. */
    public final boolean writeByTable(String text, Output out) {
        Replacements replacements = table;
        // A brace at the start may pair up with one that is already on the page.
        if (replacements == null || out.watcher() != null || (!text.isEmpty() && text.charAt(0) == '{')) {
            return false;
        }
        out.write(text, 0, text.length(), replacements);
        return true;
    }

    /** As {@link #writeByTable}, for the start of an address that is plainly safe. */
    public final boolean writeAddress(String text, Output out) {
        Replacements replacements = addressTable;
        if (replacements == null || out.watcher() != null || !UrlEscaper.isPlainlySafe(text)) {
            return false;
        }
        out.write(text, 0, text.length(), replacements);
        return true;
    }

    /** Writes plain text. Nil is the empty text, and must be written too. */
    public abstract void write(String text, Output out);

    /** Writes one part of a text. The author's parts are not for an escaper, and would count as data. */
    public final void write(Mark.Kind kind, String text, Output out) {
        if (kind == Mark.Kind.RAW) {
            writeRaw(text, out);
        } else {
            writeMarked(kind, text, out);
        }
    }

    /** Throws if a write would, so that a text of several parts can be refused before any is on the page. */
    public void check(String text) {}

    /** Whether a text is valid here only as a whole, so that it must not be written piece by piece. */
    public boolean takesWhole(String text) {
        return false;
    }

    /** Whether digits, '-' and '.' may go straight to the output. If not, use {@link #writeLiteral}. */
    public final boolean writesNumbersAsIs() {
        return numbersAsIs;
    }

    public void writeLiteral(String numberOrBoolean, Output out) {
        write(numberOrBoolean, out);
    }

    /** Whether each value should come as {@link Mark.Kind#JSON}. */
    public boolean wantsJson() {
        return false;
    }

    /** Whether the items of an array must be joined and written as one value. */
    public boolean joinsLists() {
        return true;
    }

    void writeMarked(Mark.Kind kind, String text, Output out) {
        write(text, out);
    }

    void writeRaw(String text, Output out) {
        out.write(text);
    }

    /** Whether JSON has only quotes and brackets around plain words, which a place without such quotes takes as they are. */
    static boolean isSimpleJson(String json) {
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (!Character.isLetterOrDigit(c) && " \"{}[]:,._-".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private static final class VerbatimEscaper extends Escaper {
        VerbatimEscaper() {
            super(Encoding.VERBATIM, true);
        }

        @Override
        public void write(String text, Output out) {
            out.write(text);
        }

        @Override
        public boolean joinsLists() {
            return false;
        }
    }
}
