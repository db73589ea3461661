package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Strings;
import org.jspecify.annotations.Nullable;

/** Cuts the markup of a {@code liquid} tag into one tag a line. */
final class LineScanner implements Tokens {
    private final String text;
    private final int end;
    private int at;

    LineScanner(String text, int start, int end) {
        this.text = text;
        this.at = start;
        this.end = end;
    }

    @Override
    public @Nullable Token next() {
        int start = Strings.skipSpace(text, at, end);
        if (start == end) {
            return null;
        }
        at = start;
        while (at < end && text.charAt(at) != '\n') {
            at++;
        }
        return Tokens.tag(text, start, Strings.strippedEnd(text, start, at), start, at, false, false);
    }

    /** Shopify wants delimiters around such an end tag, which a line cannot have. */
    @Override
    public @Nullable Token skipTo(String tagName) {
        at = end;
        return null;
    }
}
