package dev.liquid.internal.parse;

import dev.liquid.internal.text.Strings;
import dev.liquid.options.Delimiters;
import java.util.Set;

/** Finds the end of a tag or output as Liqp does, for which a delimiter in a string is only text. */
final class LiqpClosers {
    /** The words that can touch a string. Beside any other, a quote is an apostrophe or a mistake. */
    private static final Set<String> KEYWORDS = Set.of(
            "and",
            "or",
            "contains",
            "with",
            "if",
            "elsif",
            "unless",
            "case",
            "when",
            "cycle",
            "include",
            "capture",
            "cols",
            "limit",
            "offset");

    private final String text;
    private final Delimiters delimiters;

    /** How far a search has gone in vain. No other starts before it, so that the time stays linear. */
    private int searched;

    LiqpClosers(String text, Delimiters delimiters) {
        this.text = text;
        this.delimiters = delimiters;
    }

    /** Returns where the closer stands, or -1 if the quotes do not pair up before one. */
    int find(String closer, int from) {
        if (from < searched) {
            return -1;
        }
        boolean inComment = false;
        int at = from;
        while (at < text.length() && !text.startsWith(closer, at)) {
            char c = text.charAt(at);
            if (inComment || c == '#') {
                inComment = c != '\n' && c != '\r';
            } else if ((c == '\'' || c == '"') && mayTouchString(wordStart(at), at)) {
                int close = text.indexOf(c, at + 1);
                if (close < 0 || !mayTouchString(close + 1, wordEnd(close + 1))) {
                    return giveUp(at);
                }
                at = close;
            } else if (text.startsWith(delimiters.tagStart(), at) || text.startsWith(delimiters.outputStart(), at)) {
                return giveUp(at);
            }
            at++;
        }
        return at < text.length() ? at : giveUp(at);
    }

    void restart() {
        searched = 0;
    }

    private int giveUp(int at) {
        searched = at;
        return -1;
    }

    private boolean mayTouchString(int wordStart, int wordEnd) {
        return wordStart == wordEnd || KEYWORDS.contains(text.substring(wordStart, wordEnd));
    }

    private int wordStart(int end) {
        int start = end;
        while (start > 0 && Strings.isWord(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private int wordEnd(int start) {
        int end = start;
        while (end < text.length() && Strings.isWord(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
