package dev.liquid.internal.parse;

import dev.liquid.options.Delimiters;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.util.Map;

/**
 * The language that one engine reads.
 *
 * @param conditionsAreValues whether a condition may stand for a value and parentheses group it, as in Liqp
 * @param ownDelimiters the closing delimiter for each tag that has an opening one as its name
 */
public record Dialect(
        Syntax syntax,
        boolean conditionsAreValues,
        Whitespace whitespace,
        Delimiters delimiters,
        Map<String, TagSyntax> tags,
        Map<String, String> ownDelimiters) {
    public Dialect withSyntax(Syntax other) {
        return new Dialect(other, conditionsAreValues, whitespace, delimiters, tags, ownDelimiters);
    }
}
