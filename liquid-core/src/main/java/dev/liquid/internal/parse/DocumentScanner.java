package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Delimiters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a template into text, outputs and tags. Like Shopify's, it knows nothing of quotes, except in Liqp's flavor. */
final class DocumentScanner implements Tokens {
    private static final int TAG = 0;
    private static final int OUTPUT = 1;

    private final String text;
    private final boolean standard;
    private final List<String> openers = new ArrayList<>();
    private final List<String> closers = new ArrayList<>();
    /** Where each opener occurs next, so that each stretch of text is searched once for it. */
    private final int[] nextOpener;

    private final @Nullable LiqpClosers liqpClosers;

    private int at;

    DocumentScanner(String text, Dialect dialect) {
        Delimiters delimiters = dialect.delimiters();
        this.text = text;
        this.standard = Objects.equals(delimiters, Delimiters.STANDARD);
        this.liqpClosers = dialect.liqp() ? new LiqpClosers(text, delimiters) : null;
        Collections.addAll(openers, delimiters.tagStart(), delimiters.outputStart());
        Collections.addAll(closers, delimiters.tagEnd(), delimiters.outputEnd());
        dialect.ownDelimiters().forEach((opener, closer) -> {
            openers.add(opener);
            closers.add(closer);
        });
        nextOpener = new int[openers.size()];
        Arrays.fill(nextOpener, -1);
    }

    @Override
    public @Nullable Token next() {
        if (at == text.length()) {
            return null;
        }
        int kind = nearestOpener();
        Token token = nextOpener[kind] > at ? Token.of(Token.Kind.TEXT, "", at, nextOpener[kind]) : delimited(kind, at);
        at = token.end();
        return token;
    }

    /** Of two openers at one place, the longer wins. */
    private int nearestOpener() {
        int nearest = TAG;
        for (int kind = 0; kind < nextOpener.length; kind++) {
            if (nextOpener[kind] < at) {
                int found = text.indexOf(openers.get(kind), at);
                nextOpener[kind] = found < 0 ? text.length() : found;
            }
            if (nextOpener[kind] < nextOpener[nearest]
                    || (nextOpener[kind] == nextOpener[nearest]
                            && openers.get(kind).length() > openers.get(nearest).length())) {
                nearest = kind;
            }
        }
        return nearest;
    }

    private Token delimited(int kind, int start) {
        String opener = openers.get(kind);
        int inner = start + opener.length();
        int close = liqpClosers == null || kind > OUTPUT ? -1 : liqpClosers.find(closers.get(kind), inner);
        if (close < 0) {
            close = kind == OUTPUT && standard ? firstBraceOrTag(inner) : text.indexOf(closers.get(kind), inner);
        }
        if (close < 0 || !text.startsWith(closers.get(kind), close)) {
            return Token.of(Token.Kind.UNCLOSED, opener, start, endOfUnclosed(close));
        }
        int end = close + closers.get(kind).length();
        if (kind > OUTPUT) {
            return new Token(Token.Kind.TAG, opener, start, end, inner, close, false, false);
        }
        boolean trimsBefore = inner < close && text.charAt(inner) == '-';
        boolean trimsAfter = inner < close && text.charAt(close - 1) == '-';
        int innerStart = trimsBefore ? inner + 1 : inner;
        int innerEnd = Math.max(innerStart, trimsAfter ? close - 1 : close);
        return kind == TAG
                ? Tokens.tag(text, start, end, innerStart, innerEnd, trimsBefore, trimsAfter)
                : new Token(Token.Kind.OUTPUT, "", start, end, innerStart, innerEnd, trimsBefore, trimsAfter);
    }

    /** In Shopify's Liquid an output ends at its first closing brace, and cannot hold the start of a tag. */
    private int firstBraceOrTag(int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '}' || (c == '{' && text.startsWith("{%", i))) {
                return i;
            }
        }
        return -1;
    }

    /** An unclosed output swallows the tag that it runs into, which matters inside a comment. */
    private int endOfUnclosed(int stop) {
        if (stop >= 0 && text.charAt(stop) == '}') {
            return stop + 1;
        }
        int tagEnd = stop < 0 ? -1 : text.indexOf("%}", stop + 2);
        return tagEnd < 0 ? text.length() : tagEnd + 2;
    }

    /** Goes back to the tag that an unclosed output swallowed, so that it causes no second error. */
    void resumeAfter(Token unclosed) {
        int tag = standard ? firstBraceOrTag(unclosed.start() + 2) : -1;
        if (tag >= 0 && unclosed.name().equals("{{") && text.charAt(tag) == '{') {
            at = tag;
        }
    }

    /** Goes back to just after a token that it has given. */
    void rewindTo(Token token) {
        at = token.end();
        Arrays.fill(nextOpener, -1);
        if (liqpClosers != null) {
            liqpClosers.restart();
        }
    }

    @Override
    public @Nullable Token skipTo(String tagName) {
        String opener = openers.get(TAG);
        for (int start = text.indexOf(opener, at); start >= 0; start = text.indexOf(opener, start + 1)) {
            int inner = start + opener.length();
            int name = Strings.skipSpace(text, text.startsWith("-", inner) ? inner + 1 : inner, text.length());
            int nameEnd = name + tagName.length();
            if (text.startsWith(tagName, name) && nameEnd < text.length() && !Strings.isWord(text.charAt(nameEnd))) {
                Token tag = delimited(TAG, start);
                at = tag.end();
                // Of several openers before one closer, the last starts the tag.
                int last = text.lastIndexOf(opener, tag.markupEnd() - opener.length());
                if (tag.kind() != Token.Kind.TAG
                        || last <= start
                        || delimited(TAG, last).name().isEmpty()) {
                    return tag.kind() == Token.Kind.TAG ? tag : null;
                }
                start = last - 1;
            }
        }
        at = text.length();
        return null;
    }
}
