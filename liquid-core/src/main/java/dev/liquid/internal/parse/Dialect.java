package dev.liquid.internal.parse;

import dev.liquid.options.Delimiters;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.util.Map;

/**
 * The language that one engine reads.
 *
 * @param outputForm the form of an output's markup
 * @param ownDelimiters the closing delimiter for each tag that has an opening one as its name
 */
public record Dialect(
        Syntax syntax,
        Form outputForm,
        Whitespace whitespace,
        Delimiters delimiters,
        Map<String, TagShape> tags,
        Map<String, String> ownDelimiters) {}
