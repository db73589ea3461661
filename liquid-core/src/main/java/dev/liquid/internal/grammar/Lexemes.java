package dev.liquid.internal.grammar;

import dev.liquid.internal.text.Strings;
import java.util.List;
import java.util.function.IntPredicate;

/** The character-level shapes of the grammar. Each returns where it ends, or {@link #NONE}. */
final class Lexemes {
    static final int NONE = -1;

    private static final List<String> COMPARISONS = List.of("==", "!=", "<>", "<=", ">=", "<", ">");

    private Lexemes() {}

    @FunctionalInterface
    interface Lexeme {
        int end(MarkupInput in, int at);
    }

    static Lexeme exactly(String text) {
        return (in, at) -> in.has(text, at) ? at + text.length() : NONE;
    }

    static Lexeme run(IntPredicate characters) {
        return (in, at) -> nonEmpty(at, in.skip(at, characters));
    }

    private static int nonEmpty(int start, int end) {
        return end > start ? end : NONE;
    }

    static boolean isSegment(int c) {
        return Strings.isWord(c) || c == '-';
    }

    static int end(MarkupInput in, int at) {
        return at >= in.end ? at : NONE;
    }

    /** Shopify's lexer reads {@code contains} before a space as the operator, wherever it stands. */
    static int identifier(MarkupInput in, int at) {
        int first = in.peek(at);
        return Strings.isWord(first) && !Strings.isDigit(first) && contains(in, at) == NONE ? segment(in, at) : NONE;
    }

    static Lexeme keyword(String word) {
        return (in, at) -> in.has(word, at) && segment(in, at) == at + word.length() ? at + word.length() : NONE;
    }

    static int segment(MarkupInput in, int at) {
        int end = at;
        while (isSegment(in.peek(end))) {
            end++;
        }
        return end > at && in.peek(end) == '?' ? end + 1 : nonEmpty(at, end);
    }

    static int string(MarkupInput in, int at) {
        int quote = in.peek(at);
        if (quote != '\'' && quote != '"') {
            return NONE;
        }
        int close = in.skip(at + 1, c -> c != quote);
        return close < in.end ? close + 1 : NONE;
    }

    /** A string in which a backslash hides the next character, as in Jekyll's parameters. */
    static int stringWithEscapes(MarkupInput in, int at) {
        int quote = in.peek(at);
        if (quote != '\'' && quote != '"') {
            return NONE;
        }
        int close = at + 1;
        while (close < in.end && in.peek(close) != quote) {
            close += in.peek(close) == '\\' ? 2 : 1;
        }
        return close < in.end ? close + 1 : NONE;
    }

    static int number(MarkupInput in, int at) {
        int digits = in.peek(at) == '-' ? at + 1 : at;
        if (!Strings.isDigit(in.peek(digits))) {
            return NONE;
        }
        int end = in.skip(digits, Strings::isDigit);
        return in.peek(end) == '.' && Strings.isDigit(in.peek(end + 1)) ? in.skip(end + 1, Strings::isDigit) : end;
    }

    static int dot(MarkupInput in, int at) {
        return in.peek(at) == '.' && in.peek(at + 1) != '.' ? at + 1 : NONE;
    }

    static int comparison(MarkupInput in, int at) {
        for (String operator : COMPARISONS) {
            if (in.has(operator, at)) {
                return at + operator.length();
            }
        }
        return contains(in, at);
    }

    private static int contains(MarkupInput in, int at) {
        int end = at + "contains".length();
        return Strings.isSpace(in.peek(end)) && in.has("contains", at) ? end : NONE;
    }

    /** The lax parser's unit: a string, or else all up to a space, comma or pipe outside quotes. */
    static int fragment(MarkupInput in, int at) {
        int string = string(in, at);
        return string != NONE ? string : fragments(in, at);
    }

    static int fragments(MarkupInput in, int at) {
        int end = at;
        for (int next = fragmentUnit(in, end); next != NONE; next = fragmentUnit(in, end)) {
            end = next;
        }
        return nonEmpty(at, end);
    }

    private static int fragmentUnit(MarkupInput in, int at) {
        int c = in.peek(at);
        if (c == '\'' || c == '"') {
            return string(in, at);
        }
        return c < 0 || c == ',' || c == '|' || Strings.isSpace(c) ? NONE : at + 1;
    }

    /** The longest fragment that a colon follows. */
    static int fragmentBeforeColon(MarkupInput in, int at) {
        int string = string(in, at);
        if (string != NONE && in.peek(in.skipSpace(string)) == ':') {
            return string;
        }
        int longest = NONE;
        for (int end = fragmentUnit(in, at); end != NONE; end = fragmentUnit(in, end)) {
            if (in.peek(in.skipSpace(end)) == ':') {
                longest = end;
            }
        }
        return longest;
    }

    /** One filter with its arguments: all up to a pipe or a stray quote. */
    static int laxFilter(MarkupInput in, int at) {
        int end = at;
        while (true) {
            int next = in.peek(end) == ',' || Strings.isSpace(in.peek(end)) ? end + 1 : fragmentUnit(in, end);
            if (next == NONE) {
                return nonEmpty(at, end);
            }
            end = next;
        }
    }

    /** A fragment, which may have a name and a colon with space around it in front. */
    static int laxArgument(MarkupInput in, int at) {
        int word = in.skip(at, Strings::isWord);
        int colon = in.skipSpace(word);
        int value = word > at && in.peek(colon) == ':' ? fragment(in, in.skipSpace(colon + 1)) : NONE;
        return value != NONE ? value : fragment(in, at);
    }

    static int logicalWord(MarkupInput in, int at) {
        int end = in.has("and", at) ? at + 3 : in.has("or", at) ? at + 2 : NONE;
        boolean startsWord = at == in.start || !Strings.isWord(in.text.charAt(at - 1));
        return end != NONE && startsWord && !Strings.isWord(in.peek(end)) ? end : NONE;
    }

    /** All up to the next {@code and} or {@code or}. Such a word is itself the operand if it comes first. */
    static int laxOperand(MarkupInput in, int at) {
        if (logicalWord(in, at) != NONE) {
            return logicalWord(in, at);
        }
        int end = at;
        while (end < in.end && logicalWord(in, end) == NONE) {
            int fragment = fragment(in, end);
            end = in.skipSpace(fragment != NONE ? fragment : in.skip(end, c -> !Strings.isSpace(c)));
        }
        return nonEmpty(at, end);
    }

    /** The lax name of an assigned variable, which may hold dots, brackets and single parentheses. */
    static int signature(MarkupInput in, int at) {
        int end = at;
        while (true) {
            int core = in.peek(end) == '(' ? end + 1 : end;
            int c = in.peek(core);
            if (!isSegment(c) && c != '.' && c != '[' && c != ']') {
                return nonEmpty(at, end);
            }
            end = in.peek(core + 1) == ')' ? core + 2 : core + 1;
        }
    }

    /** The inside of balanced brackets, from just after the opening one. */
    static int insideBrackets(MarkupInput in, int at) {
        int depth = 1;
        for (int i = at; i < in.end; i++) {
            depth += in.peek(i) == '[' ? 1 : in.peek(i) == ']' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
            if (depth > in.limits.nesting()) {
                in.abortAsTooDeep(i);
                return NONE;
            }
        }
        return NONE;
    }

    /** The start of a lax range: all up to the last {@code ..} before a space, or up to a space before {@code ..}. */
    static int rangeStart(MarkupInput in, int at) {
        int end = in.skip(at, c -> !Strings.isSpace(c));
        if (in.has("..", in.skipSpace(end))) {
            return nonEmpty(at, end);
        }
        while (end > at && !in.has("..", end)) {
            end--;
        }
        return nonEmpty(at, end);
    }

    /** The end of a lax range: all up to the parenthesis that closes the markup. */
    static int rangeEnd(MarkupInput in, int at) {
        return nonEmpty(at, Math.min(in.end - 1, in.skip(at, c -> !Strings.isSpace(c))));
    }
}
