package dev.liquid.internal.filters;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Arithmetic;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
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
        table.filter("size", Takes.SIZED, Gives.NUMBER)
                .help("Counts the items of a list, or the characters of a text.", "{{ sizes | size }}", "3")
                .is((input, values) -> command(input, "size", 0, values));
        table.filter("first", Takes.LIST, Gives.END)
                .help("Gives the first item of a list.", "{{ sizes | first }}", "S")
                .is((input, values) -> command(input, "first", null, values));
        table.filter("last", Takes.LIST, Gives.END)
                .help("Gives the last item of a list.", "{{ sizes | last }}", "L")
                .is((input, values) -> command(input, "last", null, values));
        table.filter("join", Takes.LIST, Gives.TEXT)
                .optional("separator", Takes.TEXT, " ")
                .help("Makes one text of all items.", "{{ sizes | join: ', ' }}", "S, M, L")
                .is(ArrayFilters::join);
        table.filter("concat", Takes.LIST, Gives.ITEMS_OF_BOTH)
                .required("more", Takes.LIST)
                .help("Adds the items of another list.", "{{ sizes | concat: sizes | join }}", "S M L S M L")
                .is(ArrayFilters::concat);
        table.filter("reverse", Takes.LIST, Gives.ITEMS)
                .help("Turns the order of a list around.", "{{ sizes | reverse | join }}", "L M S")
                .is(ArrayFilters::reverse);
        table.filter("map", Takes.LIST, Gives.MEMBERS)
                .required("member", Takes.MEMBER)
                .help("Gives one member of each item.", "{{ items | map: 'name' | join }}", "mug Pen cap")
                .is(ArrayFilters::map);
        table.filter("sum", Takes.LIST, Gives.NUMBER)
                .optional("member", Takes.MEMBER, null)
                .help("Adds up the items, or one member of each.", "{{ items | sum: 'price' }}", "12")
                .is(ArrayFilters::sum);
        table.filter("sort", Takes.LIST, Gives.ITEMS)
                .optional("member", Takes.MEMBER, null)
                .help("Sorts the items, capitals first.", "{{ sizes | sort | join }}", "L M S")
                .is((input, property, values) ->
                        sort(input, property, key -> key, (a, b) -> compare(a, b, values), values));
        table.filter("sort_natural", Takes.LIST, Gives.ITEMS)
                .optional("member", Takes.MEMBER, null)
                .help(
                        "Sorts the items, whatever their case.",
                        "{{ items | sort_natural: 'name' | map: 'name' | join }}",
                        "cap mug Pen")
                .is((input, property, values) ->
                        sort(input, property, key -> folded(key, values), (a, b) -> compare(a, b, values), values));
    }

    private static @Nullable Object command(
            @Nullable Object input, String name, @Nullable Object otherwise, Values values) {
        Object value = Members.command(input, name, values);
        // As in Shopify's Liquid, an object can answer with a member of the filter's name.
        if (value == Members.UNDEFINED
                && !(input instanceof Map<?, ?>)
                && Members.names(input, values).contains(name)) {
            value = Members.read(input, name, false, values);
        }
        return value == Members.UNDEFINED ? otherwise : value;
    }

    private static Object join(@Nullable Object input, @Nullable Object glue, Values values) {
        List<? extends @Nullable Object> items = Items.leaves(input, values);
        CharSequence written = Printing.markedText(glue, values);
        CharSequence separator = written instanceof Marked marked ? marked.remarked(Mark::asInserted) : written;
        TextBuilder joined = new TextBuilder(values.budget());
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                joined.append(separator);
            }
            joined.append(Printing.markedText(items.get(i), values));
        }
        return Marks.joined(joined, values);
    }

    private static Object concat(@Nullable Object input, @Nullable Object more, Values values) {
        if (!(more instanceof List<?> list)) {
            throw Fault.of("concat filter requires an array argument", () -> ", but got " + Printing.describe(more));
        }
        return new BuiltList(values.budget()).appendAll(Items.of(input, values)).appendAll(list);
    }

    private static Object reverse(@Nullable Object input, Values values) {
        List<? extends @Nullable Object> items = Items.of(input, values);
        BuiltList reversed = new BuiltList(values.budget());
        for (int i = items.size() - 1; i >= 0; i--) {
            reversed.append(items.get(i));
        }
        return reversed;
    }

    private static Object map(@Nullable Object input, @Nullable Object property, Values values) {
        BuiltList mapped = new BuiltList(values.budget());
        for (Object item : Items.of(input, values)) {
            Object value = Comparisons.isText(property) && "to_liquid".equals(String.valueOf(property))
                    ? item
                    : Items.property(item, property, values);
            mapped.append(value == Items.NOT_INDEXABLE ? null : value);
        }
        return mapped;
    }

    private static Number sum(@Nullable Object input, @Nullable Object property, Values values) {
        List<? extends @Nullable Object> items =
                Items.of(property == null ? input : map(input, property, values), values);
        return Arithmetic.sum(items, values.budget());
    }

    /** Returns nil if there is a property and an item that cannot have one. */
    static @Nullable Object sort(
            @Nullable Object input,
            @Nullable Object property,
            UnaryOperator<@Nullable Object> keyOf,
            Comparator<@Nullable Object> order,
            Values values) {
        record Keyed(@Nullable Object key, @Nullable Object item) {}
        BuiltList items = new BuiltList(values.budget()).appendAll(Items.of(input, values));
        if (property != null && !items.stream().allMatch(item -> Items.isIndexable(item, values))) {
            return null;
        }
        if (items.size() < 2) {
            return items;
        }
        List<Keyed> keyed = new ArrayList<>(items.size());
        Weight keys = new Weight(values.budget());
        for (Object item : items) {
            Object key = keyOf.apply(property == null ? item : Items.property(item, property, values));
            keys.add(Weight.of(key));
            keyed.add(new Keyed(key, item));
        }
        keyed.sort((a, b) -> order.compare(a.key, b.key));
        BuiltList sorted = new BuiltList(values.budget());
        keyed.forEach(each -> sorted.append(each.item));
        return sorted;
    }

    /** Nil comes last. */
    private static int compare(@Nullable Object a, @Nullable Object b, Values values) {
        int order = Comparisons.sortOrder(a, b, 1, values);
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
    private static @Nullable String folded(@Nullable Object key, Values values) {
        if (key == null) {
            return null;
        }
        char[] text = Printing.scan(Printing.text(key, values), values.budget()).toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] >= 'A' && text[i] <= 'Z' ? Character.toLowerCase(text[i]) : text[i];
        }
        return new String(text);
    }
}
