package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.FilterTable;
import dev.liquid.internal.filters.Items;
import dev.liquid.internal.filters.Marks;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Jekyll's filters that sort, copy or spell out an array. None changes its input. */
final class JekyllArrayFilters {
    private static final Marked COMMA = new Marked(Mark.AUTHOR, ", ");
    private static final Marked SPACE = new Marked(Mark.AUTHOR, " ");

    private record Keyed(@Nullable Object key, @Nullable Object item) {}

    private JekyllArrayFilters() {}

    static void addTo(FilterTable table) {
        table.filter("sort", Takes.LIST, Gives.ENTRIES)
                .optional("member", Takes.MEMBER_PATH, null)
                .optional("nils", Takes.TEXT, "first")
                .help(
                        "Sorts the items. Those without the member come 'first' or 'last'.",
                        "{{ sizes | sort | join }}",
                        "L M S")
                .is(JekyllArrayFilters::sort);
        table.filter("push", Takes.LIST, Gives.ENTRIES_AND_ARGUMENT)
                .required("item", Takes.ANY)
                .help("Gives the list with one more item at the end.", "{{ sizes | push: 'XL' | join }}", "S M L XL")
                .is((input, item, values) -> input instanceof List<?> list
                        ? new BuiltList(values.budget()).appendAll(list).append(item)
                        : input);
        table.filter("unshift", Takes.LIST, Gives.ENTRIES_AND_ARGUMENT)
                .required("item", Takes.ANY)
                .help(
                        "Gives the list with one more item at the start.",
                        "{{ sizes | unshift: 'XS' | join }}",
                        "XS S M L")
                .is((input, item, values) -> input instanceof List<?> list
                        ? new BuiltList(values.budget()).append(item).appendAll(list)
                        : input);
        table.filter("pop", Takes.LIST, Gives.INPUT)
                .optional("count", Takes.NUMBER, 1)
                .help("Gives the list without its last items.", "{{ sizes | pop | join }}", "S M")
                .is((input, count, values) -> drop(input, 0, count, values));
        table.filter("shift", Takes.LIST, Gives.INPUT)
                .optional("count", Takes.NUMBER, 1)
                .help("Gives the list without its first items.", "{{ sizes | shift | join }}", "M L")
                .is((input, count, values) -> drop(input, count, 0, values));
        table.filter("sample", Takes.LIST, Gives.ENTRY_OR_ENTRIES)
                .optional("count", Takes.NUMBER, 1)
                .help("Picks an item at random, or a list of several.", "{{ sizes | sample: 2 | size }}", "2")
                .is(JekyllArrayFilters::sample);
        table.filter("array_to_sentence_string", Takes.LIST, Gives.TEXT)
                .optional("connector", Takes.TEXT, "and")
                .help("Lists the items as a sentence does.", "{{ sizes | array_to_sentence_string }}", "S, M, and L")
                .is(JekyllArrayFilters::sentence);
    }

    private static @Nullable Object drop(
            @Nullable Object input, @Nullable Object atStart, @Nullable Object atEnd, Values values) {
        if (!(input instanceof List<?> list)) {
            return input;
        }
        return new BuiltList(values.budget())
                .appendAll(list.subList(count(atStart, list, values), list.size() - count(atEnd, list, values)));
    }

    private static int count(@Nullable Object argument, List<?> list, Values values) {
        long count = Numbers.integerArgument(argument, values.budget());
        if (count < 0) {
            throw Fault.of("negative array size", () -> ": the count is " + count);
        }
        return (int) Math.min(count, list.size());
    }

    private static @Nullable Object sample(@Nullable Object input, @Nullable Object wanted, Values values) {
        if (!(input instanceof List<?> list)) {
            return input;
        }
        boolean one = wanted == null || Numbers.integerArgument(wanted, values.budget()) == 1;
        ThreadLocalRandom random = ThreadLocalRandom.current();
        if (one) {
            return list.isEmpty() ? null : values.adapt(list.get(random.nextInt(list.size())));
        }
        List<@Nullable Object> items = JekyllItems.adapted(list, values);
        Collections.shuffle(items, random);
        return new BuiltList(values.budget()).appendAll(items.subList(0, count(wanted, items, values)));
    }

    private static Object sentence(@Nullable Object input, @Nullable Object connector, Values values) {
        List<? extends @Nullable Object> items =
                input instanceof List<?> list ? JekyllItems.adapted(list, values) : Items.of(input, values);
        Function<@Nullable Object, CharSequence> text = value -> Printing.markedText(value, values);
        TextBuilder sentence = new TextBuilder(values.budget());
        if (items.size() > 2) {
            for (Object item : Items.of(items.subList(0, items.size() - 1), values)) {
                sentence.append(text.apply(item)).append(values.readsAuthorsText() ? COMMA : ", ");
            }
        } else if (items.size() == 2) {
            sentence.append(text.apply(items.get(0))).append(values.readsAuthorsText() ? SPACE : " ");
        }
        if (items.size() > 1) {
            sentence.append(text.apply(connector)).append(values.readsAuthorsText() ? SPACE : " ");
        }
        sentence.append(items.isEmpty() ? "" : text.apply(items.get(items.size() - 1)));
        return Marks.joined(sentence, values);
    }

    private static Object sort(
            @Nullable Object input, @Nullable Object property, @Nullable Object nils, Values values) {
        List<? extends @Nullable Object> items = JekyllItems.entries(input, values);
        if (items == null) {
            throw Fault.of(
                    input == null ? "Cannot sort a null object." : "Cannot sort " + Printing.describe(input) + ".");
        }
        Comparator<Keyed> order = property == null ? natural(values) : byProperty(nils, values);
        String path = Printing.text(property, values);
        values.budget().checkSize((long) Long.BYTES * items.size());
        Keyed[] keyed = new Keyed[items.size()];
        Weight keys = new Weight(values.budget());
        for (int i = 0; i < keyed.length; i++) {
            Object item = items.get(i);
            keyed[i] = new Keyed(property == null ? item : JekyllItems.property(item, path, values), item);
            keys.add(Weight.of(keyed[i].key));
        }
        mergeSort(keyed.clone(), keyed, 0, keyed.length, order);
        BuiltList sorted = new BuiltList(values.budget());
        Arrays.stream(keyed).forEach(each -> sorted.append(each.item));
        return sorted;
    }

    private static Comparator<Keyed> natural(Values values) {
        return (a, b) -> {
            int order = Comparisons.sortOrder(a.key, b.key, 1, values);
            if (order == Comparisons.UNORDERED) {
                throw Fault.of(
                        "cannot sort values of incompatible types",
                        () -> ": " + Printing.describe(a.key) + " and " + Printing.describe(b.key));
            }
            return order;
        };
    }

    /** Keys of different types are compared as text. */
    private static Comparator<Keyed> byProperty(@Nullable Object nils, Values values) {
        String place = Printing.text(nils, values);
        if (!place.equals("first") && !place.equals("last")) {
            throw Fault.of("Invalid nils order: '" + Strings.abbreviate(place) + "'. It must be 'first' or 'last'.");
        }
        int nilOrder = place.equals("first") ? -1 : 1;
        return (a, b) -> {
            if ((a.key == null) != (b.key == null)) {
                return a.key == null ? nilOrder : -nilOrder;
            }
            int order = Comparisons.sortOrder(a.key, b.key, 1, values);
            return order != Comparisons.UNORDERED
                    ? order
                    : Comparisons.order(Printing.text(a.key, values), Printing.text(b.key, values), values);
        };
    }

    /** Jekyll's order is not transitive (9 < 10 < '5a' < 9), and the JDK's sort throws when it notices that. */
    private static void mergeSort(Keyed[] source, Keyed[] target, int from, int to, Comparator<Keyed> order) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(target, source, from, middle, order);
        mergeSort(target, source, middle, to, order);
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            boolean takeLeft = right == to || (left < middle && order.compare(source[left], source[right]) <= 0);
            target[i] = takeLeft ? source[left++] : source[right++];
        }
    }
}
