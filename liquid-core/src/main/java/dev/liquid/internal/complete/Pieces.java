package dev.liquid.internal.complete;

import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The markup before a cursor, cut into words, strings and signs. The grammar cannot read it, because it stops anywhere. The
 * word or string that is being typed is not among the pieces.
 */
final class Pieces {
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<>", "<", "<=", ">", ">=", "contains");
    private static final Set<String> BEFORE_VALUE = Set.of("and", "or", "contains", "in", "with", "for");

    private record Piece(String text, int start, int end) {}

    private final List<Piece> pieces = new ArrayList<>();

    /** Where the unfinished word begins, or the content of the unfinished string. */
    final int typedFrom;

    final boolean inString;

    Pieces(String text, int from, int cursor) {
        int typed = cursor;
        boolean quoted = false;
        for (int at = Strings.skipSpace(text, from, cursor); at < cursor; ) {
            char c = text.charAt(at);
            int end = at + 1;
            if (isQuote(c)) {
                end = text.indexOf(c, end) + 1;
                if (end == 0 || end > cursor) {
                    typed = at + 1;
                    quoted = true;
                    break;
                }
            } else if (isWord(c)) {
                while (end < cursor && isWord(text.charAt(end))) {
                    end++;
                }
                if (end == cursor) {
                    typed = at;
                    break;
                }
            } else if (end < cursor
                    && (text.startsWith("..", at) || COMPARISONS.contains(text.substring(at, end + 1)))) {
                end++;
            }
            pieces.add(new Piece(text.substring(at, end), at, end));
            at = Strings.skipSpace(text, end, cursor);
        }
        typedFrom = typed;
        inString = quoted;
    }

    private static boolean isQuote(char c) {
        return c == '\'' || c == '"';
    }

    private static boolean isWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '?';
    }

    int size() {
        return pieces.size();
    }

    /** Returns nothing for an index out of range. */
    String text(int index) {
        return index < 0 || index >= size() ? "" : pieces.get(index).text;
    }

    String last() {
        return text(size() - 1);
    }

    int start(int index) {
        return pieces.get(index).start;
    }

    int end(int index) {
        return pieces.get(index).end;
    }

    boolean isString(int index) {
        return !text(index).isEmpty() && isQuote(text(index).charAt(0));
    }

    /** Returns the content of a string, and nothing for another piece. */
    String string(int index) {
        return isString(index) ? text(index).substring(1, text(index).length() - 1) : "";
    }

    int lastIndexOf(String sign) {
        int index = size() - 1;
        while (index >= 0 && !text(index).equals(sign)) {
            index--;
        }
        return index;
    }

    /** Returns the names of the arguments that are given from a piece on. */
    Set<String> argumentsFrom(int first) {
        return IntStream.range(first, size())
                .filter(i -> text(i + 1).equals(":") || text(i - 1).equals("as"))
                .mapToObj(this::text)
                .collect(Collectors.toSet());
    }

    boolean endsWithComparison() {
        return COMPARISONS.contains(last()) && !endsValue(size() - 1);
    }

    /** Whether a value can end with this piece. A word such as {@code in} is a member after a dot. */
    boolean endsValue(int index) {
        String piece = text(index);
        if (piece.isEmpty()
                || (BEFORE_VALUE.contains(piece)
                        && index > 0
                        && !text(index - 1).equals("."))) {
            return false;
        }
        return isWord(piece.charAt(0)) || isString(index) || piece.equals("]") || piece.equals(")");
    }

    /** Returns the first piece of the path or literal that ends with this one, or -1 if none does. */
    int startOfValue(int last) {
        int at = last;
        while (endsValue(at)) {
            boolean indexed = text(at).equals("]");
            at = indexed || text(at).equals(")") ? opening(at) : at;
            if (at > 0 && indexed && endsValue(at - 1) && end(at - 1) == start(at)) {
                at--;
            } else if (text(at - 1).equals(".")) {
                at -= 2;
            } else {
                return at;
            }
        }
        return -1;
    }

    private int opening(int closing) {
        int depth = 0;
        for (int at = closing; at >= 0; at--) {
            switch (text(at)) {
                case "]", ")" -> depth++;
                case "[", "(" -> depth--;
                default -> {}
            }
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
