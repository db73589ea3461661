package dev.liquid.internal.render;

import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items that a loop goes over. Lists and ranges are not copied. */
public final class Segment {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private static final Segment EMPTY = new Segment(List.of(), 0, 0);

    /** Null for a range, whose first integer is {@code start}. */
    private final @Nullable List<?> items;

    private final long start;
    private final long length;

    private Segment(@Nullable List<?> items, long start, long length) {
        this.items = items;
        this.start = start;
        this.length = length;
    }

    public static boolean isCollection(@Nullable Object value) {
        return value instanceof List<?> || value instanceof IntRange || value instanceof Map<?, ?>;
    }

    /** Takes the items from index {@code from} up to {@code to}. A string is one item, whatever the bounds. */
    public static Segment of(@Nullable Object collection, long from, long to, Budget budget) {
        long first = Math.max(0, from);
        long end = Math.max(0, to);
        if (collection instanceof List<?> list) {
            return new Segment(list, first, Math.max(0, LazyList.sizeUpTo(list, end) - first));
        }
        if (collection instanceof IntRange range) {
            return new Segment(null, range.from() + first, Math.max(0, Math.min(range.length(), end) - first));
        }
        if (collection instanceof Map<?, ?> map) {
            List<List<@Nullable Object>> pairs =
                    map.entrySet().stream().limit(end).map(Maps::pair).toList();
            budget.work((long) Budget.ITEM * pairs.size());
            return of(pairs, first, end, budget);
        }
        return collection != null && Comparisons.isText(collection) && !Comparisons.isEmpty(collection)
                ? new Segment(List.of(collection), 0, 1)
                : EMPTY;
    }

    public long length() {
        return length;
    }

    /** Returns an item that is not yet adapted. */
    public @Nullable Object get(long index) {
        return items == null ? (Object) (start + index) : items.get((int) (start + index));
    }
}
