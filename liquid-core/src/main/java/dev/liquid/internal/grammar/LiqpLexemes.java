package dev.liquid.internal.grammar;

import static dev.liquid.internal.grammar.Lexemes.NONE;

import dev.liquid.internal.text.Strings;

/** The character-level shapes that Liqp reads differently from Shopify. */
final class LiqpLexemes {
    private static final Lexemes.Lexeme CONTAINS = Lexemes.keyword("contains");

    private LiqpLexemes() {}

    /** Skips space and comments, which run from a {@code #} to the end of the line. */
    static int space(MarkupInput in, int at) {
        int end = in.skipSpace(at);
        while (in.peek(end) == '#') {
            end = in.skipSpace(in.skip(end, c -> c != '\n' && c != '\r'));
        }
        return end;
    }

    /** A name may start with a digit. Of a name and a number the longer counts, and in a tie the number. */
    static int name(MarkupInput in, int at) {
        int end = member(in, at);
        return end > digits(in, at) ? end : NONE;
    }

    /** After a dot, digits alone are a name too. */
    static int member(MarkupInput in, int at) {
        return Strings.isWord(in.peek(at)) ? Lexemes.segment(in, at) : NONE;
    }

    static int number(MarkupInput in, int at) {
        return name(in, at) == NONE ? digits(in, at) : NONE;
    }

    /** A number may end in its dot, unless that starts a range. */
    private static int digits(MarkupInput in, int at) {
        int end = Lexemes.number(in, at);
        boolean whole = end != NONE && in.skip(at + 1, Strings::isDigit) == end;
        return whole && Lexemes.dot(in, end) != NONE ? end + 1 : end;
    }

    /** {@code contains} needs no space after it. */
    static int comparison(MarkupInput in, int at) {
        return Math.max(Lexemes.comparison(in, at), CONTAINS.end(in, at));
    }
}
