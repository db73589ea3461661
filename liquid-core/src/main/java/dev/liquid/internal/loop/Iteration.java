package dev.liquid.internal.loop;

import dev.liquid.internal.reflect.AdapterCache;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Walks;
import dev.liquid.internal.value.Weight;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a collection, as {@code for}, {@code tablerow}, {@code render} and {@code include} make it. Lists and ranges
 * are not copied. The collection counts as held memory until the walk is closed.
 */
public final class Iteration implements AutoCloseable {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final Values values;
    private final AdapterCache adapter;
    private final boolean reversed;
    private final long held;
    private final @Nullable Walks walks;

    /** Null for a range, whose first integer is {@code start}. */
    private final @Nullable List<?> items;

    private final long start;
    private final long length;

    /**
     * Takes the items from index {@code from} up to {@code to}. A hash gives its pairs. A string is one item, whatever the
     * bounds, and any other value has none.
     *
     * @param adapter the tag's own, since the items of one tag are mostly of one class
     */
    public Iteration(
            @Nullable Object collection, long from, long to, boolean reversed, AdapterCache adapter, Values values) {
        this.values = values;
        this.adapter = adapter;
        this.reversed = reversed;
        long first = Math.max(0, from);
        long end = Math.max(0, to);
        if (collection instanceof IntRange range) {
            items = null;
            start = range.from() + first;
            length = Math.max(0, Math.min(range.length(), end) - first);
        } else if (isCollection(collection)) {
            items = collection instanceof Map<?, ?> map
                    ? pairs(map, end, values)
                    : (List<?>) Objects.requireNonNull(collection);
            start = first;
            length = Math.max(0, LazyList.sizeUpTo(items, end) - first);
        } else {
            boolean text = collection != null && Comparisons.isText(collection) && !Comparisons.isEmpty(collection);
            items = Collections.singletonList(collection);
            start = 0;
            length = text ? 1 : 0;
        }
        held = length == 0 ? 0 : Weight.of(collection);
        values.budget().hold(held);
        walks = values.walks();
        if (walks != null) {
            walks.openLoop(items == null ? List.of() : items, first, end);
        }
    }

    /** Walks all the items of a collection. */
    public static Iteration over(@Nullable Object collection, AdapterCache adapter, Values values) {
        return new Iteration(collection, 0, UNLIMITED, false, adapter, values);
    }

    public static boolean isCollection(@Nullable Object value) {
        return value instanceof List<?> || value instanceof IntRange || value instanceof Map<?, ?>;
    }

    private static List<?> pairs(Map<?, ?> map, long end, Values values) {
        List<List<@Nullable Object>> pairs =
                map.entrySet().stream().limit(end).map(Maps::pair).toList();
        values.budget().work((long) Budget.ITEM * pairs.size());
        return pairs;
    }

    public long length() {
        return length;
    }

    /** Returns the adapted item of a step, counted from 0. */
    public @Nullable Object item(long step) {
        long index = start + (reversed ? length - 1 - step : step);
        return adapter.adapt(items == null ? (Object) index : items.get((int) index), values);
    }

    @Override
    public void close() {
        values.budget().hold(-held);
        if (walks != null) {
            walks.close();
        }
    }
}
