package dev.liquid.internal.batch;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Proxied;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The items of a loop, of a filter's input or of a batch's results. They are looked at only when a member has to be loaded. */
final class ItemGroup {
    static final int ALL_LEVELS = Integer.MAX_VALUE;

    final List<?> source;

    private final long from;
    private final long to;
    private final int levels;
    private final Values values;
    private final List<Object> items = new ArrayList<>();
    private final Set<Object> owners = Collections.newSetFromMap(new IdentityHashMap<>());
    private long next;

    /** Takes a part of a list, and the items of the arrays in it down to so many levels. */
    ItemGroup(List<?> source, long from, long to, int levels, Values values) {
        this.source = source;
        this.from = from;
        this.to = to;
        this.levels = levels;
        this.values = values;
        this.next = from;
    }

    /** Returns the same part of another list. */
    ItemGroup samePartOf(List<?> other) {
        return new ItemGroup(other, from, to, levels, values);
    }

    /** Returns the adapted items. A stream gives only those that have been pulled, since it may have no end. */
    List<Object> items() {
        long end = Math.min(to, LazyList.knownSize(source));
        if (next < end) {
            Weight weight = new Weight(values.budget());
            for (; next < end; next++) {
                add(source.get((int) next), 0, weight);
            }
        }
        return items;
    }

    boolean contains(Object owner) {
        return !items().isEmpty() && owners.contains(owner);
    }

    private void add(@Nullable Object raw, int level, Weight weight) {
        weight.add(Integer.BYTES);
        values.budget().checkDepth(level);
        Object item = orNil(() -> values.adapt(raw));
        if (item == null) {
            return;
        }
        items.add(item);
        owners.addAll(ownersOf(item, values));
        if (item instanceof List<?> inner && (level < levels || Maps.isPair(inner))) {
            for (int i = 0; i < LazyList.knownSize(inner); i++) {
                add(inner.get(i), level + 1, weight);
            }
        }
    }

    /** Returns the Java objects whose members a value shows. */
    static List<Object> ownersOf(Object value, Values values) {
        Object own = value instanceof Proxied proxied
                ? proxied.target()
                : value instanceof LazyList list ? list.source() : value;
        List<Object> owners = new ArrayList<>(values.originals().of(value));
        owners.add(own);
        return owners;
    }

    /** Looks at an item ahead of the template. If that fails, the template gets the error when it comes there. */
    static @Nullable Object orNil(Supplier<@Nullable Object> read) {
        try {
            return read.get();
        } catch (Fault fault) {
            if (fault.limit() != null) {
                throw fault;
            }
            return null;
        }
    }
}
