package dev.liquid.internal.complete;

import dev.liquid.extensions.Tag;
import dev.liquid.extensions.TagMarkup;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.types.Named;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The parser of one of the starter's tags, with what can be completed in the tag's arguments.
 *
 * @param keywords the named arguments, which follow the one without a name
 * @param texts gives the strings that an argument can be; for the one without a name it is asked with an empty name
 */
public record CompletedTag(Tag.Parser parser, List<Named> keywords, BiFunction<String, Sight, List<Named>> texts)
        implements Tag.Parser {
    @Override
    public Tag.Renderer parse(TagMarkup markup) {
        return parser.parse(markup);
    }
}
