package dev.liquid.internal.parse;

import dev.liquid.options.Delimiters;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.util.Map;

/**
 * The language that one engine reads.
 *
 * @param liqp whether Liqp's spellings are read too
 * @param ownDelimiters the closing delimiter for each tag that has an opening one as its name
 */
public record Dialect(
        Syntax syntax,
        boolean liqp,
        Whitespace whitespace,
        Delimiters delimiters,
        Map<String, TagSyntax> tags,
        Map<String, String> ownDelimiters) {
    public Dialect withSyntax(Syntax other) {
        return new Dialect(other, liqp, whitespace, delimiters, tags, ownDelimiters);
    }
}
