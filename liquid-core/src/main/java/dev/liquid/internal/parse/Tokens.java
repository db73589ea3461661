package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Strings;
import org.jspecify.annotations.Nullable;

/** A source of tokens: a document, or the lines of a {@code liquid} tag. */
interface Tokens {
    @Nullable
    Token next();

    /** Skips text up to a tag of this name and returns that tag, or null if there is none. */
    @Nullable
    Token skipTo(String tagName);

    /** Reads a tag's name, which is a word or {@code #}, and is empty if the tag has none. */
    static Token tag(
            String text, int start, int end, int innerStart, int innerEnd, boolean trimsBefore, boolean trimsAfter) {
        int nameStart = Strings.skipSpace(text, innerStart, innerEnd);
        int nameEnd = nameStart;
        while (nameEnd < innerEnd && Strings.isWord(text.charAt(nameEnd))) {
            nameEnd++;
        }
        if (nameEnd == nameStart && nameEnd < innerEnd && text.charAt(nameEnd) == '#') {
            nameEnd++;
        }
        String name = text.substring(nameStart, nameEnd);
        return new Token(
                Token.Kind.TAG,
                name,
                start,
                end,
                Strings.skipSpace(text, nameEnd, innerEnd),
                innerEnd,
                trimsBefore,
                trimsAfter);
    }
}
