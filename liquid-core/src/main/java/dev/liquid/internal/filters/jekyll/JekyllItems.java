package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.Items;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Walks;
import dev.liquid.internal.value.Weight;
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
    static @Nullable List<? extends @Nullable Object> values(@Nullable Object input, Values values) {
        if (input instanceof Map<?, ?> map) {
            return adapted(map.values(), values);
        }
        if (input instanceof IntRange range) {
            return range.asList(values.budget());
        }
        return input instanceof List<?> list ? adapted(list, values) : null;
    }

    /** As {@link #values}, but a hash gives its pairs. */
    static @Nullable List<? extends @Nullable Object> entries(@Nullable Object input, Values values) {
        if (!(input instanceof Map<?, ?> map)) {
            return values(input, values);
        }
        BuiltList pairs = new BuiltList(values.budget());
        map.entrySet().forEach(entry -> pairs.append(Maps.pair(entry)));
        return pairs;
    }

    static List<@Nullable Object> adapted(Collection<?> raw, Values values) {
        List<@Nullable Object> items = new ArrayList<>();
        Weight weight = new Weight(values.budget());
        for (Object item : raw) {
            weight.add(Integer.BYTES);
            items.add(values.adapt(item));
        }
        return items;
    }

    /** Reads a path such as {@code author.name}. Text that spells a number is that number. */
    static @Nullable Object property(@Nullable Object item, String path, Values values) {
        Object value = item;
        int from = 0;
        do {
            int dot = path.indexOf('.', from);
            int to = dot < 0 ? path.length() : dot;
            Walks walks = values.walks();
            if (walks != null && from > 0 && dot < 0) {
                walks.reached(value, item, List.of(path.substring(0, from - 1).split("\\.", -1)));
            }
            value = Items.property(value, path.substring(from, to), values);
            if (value == Items.NOT_INDEXABLE) {
                // A path that breaks off halfway is false in Jekyll, not nil.
                return from == 0 ? null : false;
            }
            from = to + 1;
        } while (from < path.length());
        return value != null && Comparisons.isText(value) ? numberIfSpelled(value, values) : value;
    }

    private static Object numberIfSpelled(Object value, Values values) {
        String text = Printing.scan(value, values.budget());
        if (!NUMBER.matcher(text).matches()) {
            return value;
        }
        return text.indexOf('.') < 0 ? Numbers.leadingInteger(text, values.budget()) : (Object) Double.valueOf(text);
    }
}
