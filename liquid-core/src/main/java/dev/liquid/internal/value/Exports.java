package dev.liquid.internal.value;

import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.output.Marked;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands values to application code, without the engine's own types. */
public final class Exports {
    private static final int LONGEST_REPORTED_RANGE = Integer.MAX_VALUE / 256;

    private Exports() {}

    /** For the result of a render, which nothing may fail: a huge range is given as its text, and no entity is loaded. */
    public static @Nullable Object reported(@Nullable Object value, Values values) {
        if (value instanceof BuiltList list) {
            return list.stream()
                    .<@Nullable Object>map(item -> reported(item, values))
                    .toList();
        }
        if (value instanceof Proxied proxied) {
            return proxied.target();
        }
        return value instanceof IntRange range && range.length() > LONGEST_REPORTED_RANGE
                ? range.toString()
                : of(value, values);
    }

    public static @Nullable Object of(@Nullable Object value, Values values) {
        if (value instanceof Marked marked) {
            boolean markup = marked.kind() == Marked.Kind.MARKUP || marked.kind() == Marked.Kind.RAW;
            return markup ? SafeHtml.of(marked.text()) : marked.text();
        }
        if (value instanceof IntRange range) {
            values.budget().checkSize(Math.min(range.length(), Integer.MAX_VALUE) * Long.BYTES);
            return range.asList(values.budget());
        }
        if (value instanceof BuiltList list) {
            List<@Nullable Object> items = new ArrayList<>(list.size());
            list.forEach(item -> items.add(of(item, values)));
            return Collections.unmodifiableList(items);
        }
        if (value instanceof LazyList list && values.typeOf(list.source()).hasMembers()) {
            return list.source();
        }
        Object loaded = Proxied.loaded(value, values);
        return loaded != value ? of(loaded, values) : value instanceof Proxied proxied ? proxied.target() : value;
    }
}
