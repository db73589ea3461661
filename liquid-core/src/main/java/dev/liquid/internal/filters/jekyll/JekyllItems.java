package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.Items;
import dev.liquid.internal.render.Render;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How Jekyll's filters see their input and the properties of its items. Unlike Shopify's, they flatten nothing. */
final class JekyllItems {
    private static final Pattern NUMBER = Pattern.compile("\\s*+-?(?:\\d++\\.?+\\d*+|\\.\\d++)\\s*+");

    private JekyllItems() {}

    /** Returns the items of an array or a range, or the values of a hash. Null for any other input. */
    static @Nullable List<? extends @Nullable Object> values(@Nullable Object input, Render render) {
        if (input instanceof Map<?, ?> map) {
            return adapted(map.values(), render);
        }
        if (input instanceof IntRange range) {
            return range.asList(render.budget());
        }
        return input instanceof List<?> list ? adapted(list, render) : null;
    }

    /** As {@link #values}, but a hash gives its pairs. */
    static @Nullable List<? extends @Nullable Object> entries(@Nullable Object input, Render render) {
        if (!(input instanceof Map<?, ?> map)) {
            return values(input, render);
        }
        BuiltList pairs = new BuiltList(render.budget());
        map.entrySet().forEach(entry -> pairs.append(Maps.pair(entry)));
        return pairs;
    }

    static List<@Nullable Object> adapted(Collection<?> raw, Render render) {
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : raw) {
            render.budget().work(Budget.ITEM);
            render.budget().checkSize((long) Integer.BYTES * items.size());
            items.add(render.adapt(item));
        }
        return items;
    }

    /** Reads a path such as {@code author.name}. Text that spells a number is that number. */
    static @Nullable Object property(@Nullable Object item, String path, Render render) {
        Object value = item;
        int from = 0;
        do {
            int dot = path.indexOf('.', from);
            int to = dot < 0 ? path.length() : dot;
            value = Items.property(value, path.substring(from, to), render);
            if (value == Items.NOT_INDEXABLE) {
                // A path that breaks off halfway is false in Jekyll, not nil.
                return from == 0 ? null : false;
            }
            from = to + 1;
        } while (from < path.length());
        return value != null && Comparisons.isText(value) ? numberIfSpelled(value, render) : value;
    }

    private static Object numberIfSpelled(Object value, Render render) {
        String text = value.toString();
        render.budget().work(text.length());
        if (!NUMBER.matcher(text).matches()) {
            return value;
        }
        return text.indexOf('.') < 0 ? Numbers.leadingInteger(text, render.budget()) : (Object) Double.valueOf(text);
    }
}
