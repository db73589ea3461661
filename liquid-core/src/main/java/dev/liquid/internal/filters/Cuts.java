package dev.liquid.internal.filters;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.value.Values;

/** Decides who chose where a filter cut a text. If data did, the author's parts of the result are data too. */
final class Cuts {
    private Cuts() {}

    /** For a match of a separator or of a part to replace, which the author may have written. */
    static boolean touchesAuthor(CharSequence text, int from, int to) {
        // An empty match lies between two characters.
        int reach = from == to ? 1 : 0;
        return text instanceof Marked marked && marked.any(from - reach, to + reach, Marks::isAuthors);
    }

    static boolean touchesData(CharSequence text, int from, int to) {
        int reach = from == to ? 1 : 0;
        return !(text instanceof Marked marked) || marked.any(from - reach, to + reach, Marks::isData);
    }

    /**
     * Returns the piece of a text that a count of characters or words has chosen. A beginning is read just as the whole text
     * would be, so it loses its marks only if a computed count could have left an element open.
     *
     * @param literal whether the counts are written in the template
     * @param fromEnd whether the piece's start was counted from the end of the text
     */
    static CharSequence counted(CharSequence text, int from, int to, boolean literal, boolean fromEnd, Values values) {
        CharSequence piece = Marks.part(text, from, to, values);
        if (!(text instanceof Marked marked) || to - from == text.length()) {
            return piece;
        }
        boolean movedStart =
                from > 0 && (!literal || marked.any(fromEnd ? from : 0, fromEnd ? text.length() : from, Marks::isData));
        return movedStart || (!literal && marked.hasAuthorsTag()) ? Marks.asData(piece) : piece;
    }
}
