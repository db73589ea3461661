package dev.liquid.internal.filters;

import dev.liquid.internal.render.Render;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Arithmetic;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Filters over all the items of an array. */
final class ArrayFilters {
    private ArrayFilters() {}

    static void addTo(FilterTable table) {
        table.add("size", (input, render) -> command(input, "size", 0, render));
        table.add("first", (input, render) -> command(input, "first", null, render));
        table.add("last", (input, render) -> command(input, "last", null, render));
        table.add("join", " ", ArrayFilters::join);
        table.add("concat", FilterTable.REQUIRED, ArrayFilters::concat);
        table.add("reverse", ArrayFilters::reverse);
        table.add("map", FilterTable.REQUIRED, ArrayFilters::map);
        table.add("sum", null, ArrayFilters::sum);
        table.add(
                "sort",
                null,
                (input, property, render) ->
                        sort(input, property, key -> key, (a, b) -> compare(a, b, render), render));
        table.add(
                "sort_natural",
                null,
                (input, property, render) ->
                        sort(input, property, key -> folded(key, render), (a, b) -> compare(a, b, render), render));
    }

    private static @Nullable Object command(
            @Nullable Object input, String name, @Nullable Object otherwise, Render render) {
        Object value = Members.command(input, name, render);
        // As in Shopify's Liquid, an object can answer with a member of the filter's name.
        if (value == Members.UNDEFINED
                && !(input instanceof Map<?, ?>)
                && Members.names(input, render).contains(name)) {
            value = Members.read(input, name, false, render);
        }
        return value == Members.UNDEFINED ? otherwise : value;
    }

    private static Object join(@Nullable Object input, @Nullable Object glue, Render render) {
        List<? extends @Nullable Object> items = Items.of(input, render);
        boolean markup = render.escapesMarkup()
                && (Marks.isMarkup(glue) || (!(input instanceof IntRange) && Marks.anyMarkup(items)));
        String separator = markup ? Marks.asMarkup(glue, render) : Printing.text(glue, render);
        TextBuilder joined = new TextBuilder(render.budget());
        for (int i = 0; i < items.size(); i++) {
            joined.append(i == 0 ? "" : separator)
                    .append(markup ? Marks.asMarkup(items.get(i), render) : Printing.text(items.get(i), render));
        }
        return markup ? Marks.markup(joined.toString(), render) : joined.toString();
    }

    private static Object concat(@Nullable Object input, @Nullable Object more, Render render) {
        if (!(more instanceof List<?> list)) {
            throw Fault.of("concat filter requires an array argument", () -> ", but got " + Printing.describe(more));
        }
        return new BuiltList(render.budget()).appendAll(Items.of(input, render)).appendAll(list);
    }

    private static Object reverse(@Nullable Object input, Render render) {
        List<? extends @Nullable Object> items = Items.of(input, render);
        BuiltList reversed = new BuiltList(render.budget());
        for (int i = items.size() - 1; i >= 0; i--) {
            reversed.append(items.get(i));
        }
        return reversed;
    }

    private static Object map(@Nullable Object input, @Nullable Object property, Render render) {
        BuiltList values = new BuiltList(render.budget());
        for (Object item : Items.of(input, render)) {
            Object value = "to_liquid".equals(property) ? item : Items.property(item, property, render);
            values.append(value == Items.NOT_INDEXABLE ? null : value);
        }
        return values;
    }

    private static Number sum(@Nullable Object input, @Nullable Object property, Render render) {
        List<? extends @Nullable Object> items =
                Items.of(property == null ? input : map(input, property, render), render);
        return Arithmetic.sum(items, render.budget());
    }

    /** Returns nil if there is a property and an item that cannot have one. */
    static @Nullable Object sort(
            @Nullable Object input,
            @Nullable Object property,
            UnaryOperator<@Nullable Object> keyOf,
            Comparator<@Nullable Object> order,
            Render render) {
        record Keyed(@Nullable Object key, @Nullable Object item) {}
        BuiltList items = new BuiltList(render.budget()).appendAll(Items.of(input, render));
        if (property != null && !items.stream().allMatch(item -> Items.isIndexable(item, render))) {
            return null;
        }
        if (items.size() < 2) {
            return items;
        }
        List<Keyed> keyed = new ArrayList<>(items.size());
        long keyWeight = 0;
        for (Object item : items) {
            Object key = keyOf.apply(property == null ? item : Items.property(item, property, render));
            keyWeight += Weight.of(key);
            render.budget().checkSize(keyWeight);
            keyed.add(new Keyed(key, item));
        }
        keyed.sort((a, b) -> order.compare(a.key, b.key));
        BuiltList sorted = new BuiltList(render.budget());
        keyed.forEach(each -> sorted.append(each.item));
        return sorted;
    }

    /** Nil comes last. */
    private static int compare(@Nullable Object a, @Nullable Object b, Render render) {
        int order = Comparisons.sortOrder(a, b, 1, render);
        if (order != Comparisons.UNORDERED) {
            return order;
        }
        if (a != null && b != null) {
            throw Fault.of(
                    "cannot sort values of incompatible types",
                    () -> ": " + Printing.describe(b) + " and " + Printing.describe(a));
        }
        return a == null ? 1 : -1;
    }

    /** Ruby's {@code casecmp} folds only ASCII letters. */
    private static @Nullable String folded(@Nullable Object key, Render render) {
        if (key == null) {
            return null;
        }
        char[] text = Printing.text(key, render).toCharArray();
        render.budget().work(text.length);
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] >= 'A' && text[i] <= 'Z' ? Character.toLowerCase(text[i]) : text[i];
        }
        return new String(text);
    }
}
