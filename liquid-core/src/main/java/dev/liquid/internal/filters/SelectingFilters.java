package dev.liquid.internal.filters;

import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.ValueKey;
import dev.liquid.internal.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Filters that pick items by a property. Each gives nil when it meets an item that cannot have properties. */
final class SelectingFilters {
    private static final int NONE = -1;
    private static final int NOT_INDEXABLE = -2;

    private SelectingFilters() {}

    static void addTo(FilterTable table) {
        table.filter("where", Takes.LIST, Gives.ITEMS)
                .required("member", Takes.MEMBER)
                .optional("value", Takes.MEMBER_VALUE, null)
                .help(
                        "Keeps the items whose member has a value, or is true.",
                        "{{ items | where: 'price', 5 | map: 'name' | join }}",
                        "mug cap")
                .is((input, property, wanted, values) ->
                        select(input, property, value -> matches(value, wanted, values), values));
        table.filter("reject", Takes.LIST, Gives.ITEMS)
                .required("member", Takes.MEMBER)
                .optional("value", Takes.MEMBER_VALUE, null)
                .help(
                        "Drops the items whose member has a value, or is true.",
                        "{{ items | reject: 'sale' | map: 'name' | join }}",
                        "Pen cap")
                .is((input, property, wanted, values) ->
                        select(input, property, value -> !matches(value, wanted, values), values));
        table.filter("compact", Takes.LIST, Gives.ITEMS)
                .optional("member", Takes.MEMBER, null)
                .help("Drops the items that have no value.", "{{ items | map: 'sale' | compact | size }}", "1")
                .is((input, property, values) -> selectByKey(input, property, Objects::nonNull, values));
        table.filter("uniq", Takes.LIST, Gives.ITEMS)
                .optional("member", Takes.MEMBER, null)
                .help("Drops the items that came before.", "{{ items | map: 'price' | uniq | join }}", "5 2")
                .is(SelectingFilters::uniq);
        table.filter("has", Takes.LIST, Gives.BOOLEAN)
                .required("member", Takes.MEMBER)
                .optional("value", Takes.MEMBER_VALUE, null)
                .help("Tells whether an item's member has a value, or is true.", "{{ items | has: 'sale' }}", "true")
                .is((input, property, wanted, values) -> {
                    int index = indexOf(Items.of(input, values), property, wanted, values);
                    return index == NOT_INDEXABLE ? null : (Object) (index >= 0);
                });
        table.filter("find", Takes.LIST, Gives.ITEM)
                .required("member", Takes.MEMBER)
                .optional("value", Takes.MEMBER_VALUE, null)
                .help(
                        "Gives the first item whose member has a value, or is true.",
                        "{% assign item = items | find: 'price', 2 %}{{ item.name }}",
                        "Pen")
                .is((input, property, wanted, values) -> {
                    List<? extends @Nullable Object> items = Items.of(input, values);
                    int index = indexOf(items, property, wanted, values);
                    return index < 0 ? null : items.get(index);
                });
        table.filter("find_index", Takes.LIST, Gives.NUMBER)
                .required("member", Takes.MEMBER)
                .optional("value", Takes.MEMBER_VALUE, null)
                .help(
                        "Gives the place of the item that find gives. The first is 0.",
                        "{{ items | find_index: 'name', 'cap' }}",
                        "2")
                .is((input, property, wanted, values) -> {
                    int index = indexOf(Items.of(input, values), property, wanted, values);
                    return index < 0 ? null : (Object) index;
                });
    }

    /** If no value is wanted, every truthy value matches. */
    private static boolean matches(@Nullable Object value, @Nullable Object wanted, Values values) {
        return wanted == null ? Comparisons.isTruthy(value) : Comparisons.equal(value, wanted, values);
    }

    private static @Nullable Object select(
            @Nullable Object input, @Nullable Object property, Predicate<@Nullable Object> test, Values values) {
        return select(input, item -> Items.property(item, property, values), test, values);
    }

    /** Without a property, the item itself is tested. */
    private static @Nullable Object selectByKey(
            @Nullable Object input, @Nullable Object property, Predicate<@Nullable Object> test, Values values) {
        return property == null ? select(input, item -> item, test, values) : select(input, property, test, values);
    }

    private static @Nullable Object select(
            @Nullable Object input,
            UnaryOperator<@Nullable Object> keyOf,
            Predicate<@Nullable Object> test,
            Values values) {
        BuiltList selected = new BuiltList(values.budget());
        for (Object item : Items.of(input, values)) {
            Object key = keyOf.apply(item);
            if (key == Items.NOT_INDEXABLE) {
                return null;
            }
            if (test.test(key)) {
                selected.append(item);
            }
        }
        return selected;
    }

    private static @Nullable Object uniq(@Nullable Object input, @Nullable Object property, Values values) {
        // Ruby does not look at the property of a single item.
        List<? extends @Nullable Object> items =
                input instanceof IntRange range && range.length() > 1 ? null : Items.of(input, values);
        if (items != null && items.size() < 2) {
            return new BuiltList(values.budget()).appendAll(items);
        }
        Set<Object> seen = new HashSet<>();
        return selectByKey(input, property, key -> seen.add(ValueKey.of(key, values)), values);
    }

    private static int indexOf(
            List<? extends @Nullable Object> items, @Nullable Object property, @Nullable Object wanted, Values values) {
        for (int i = 0; i < items.size(); i++) {
            Object value = Items.property(items.get(i), property, values);
            if (value == Items.NOT_INDEXABLE) {
                return NOT_INDEXABLE;
            }
            if (matches(value, wanted, values)) {
                return i;
            }
        }
        return NONE;
    }
}
