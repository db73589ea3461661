package dev.liquid.extensions;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The evaluated arguments of a filter or tag, as in {@code 1, 2, size: 'large'}. {@link RenderContext} lists the types
 * of the values.
 *
 * @param positional the arguments without a name
 * @param keywords the named arguments, in source order
 */
public record Arguments(List<@Nullable Object> positional, Map<String, @Nullable Object> keywords) {
    /** Returns a positional argument, from 0, or null if it is nil or not given. */
    public @Nullable Object get(int index) {
        return index < positional.size() ? positional.get(index) : null;
    }

    /** Returns a keyword argument, or null if it is nil or not given. */
    public @Nullable Object keyword(String name) {
        return keywords.get(name);
    }
}
