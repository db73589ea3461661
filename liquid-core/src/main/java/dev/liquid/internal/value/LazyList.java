package dev.liquid.internal.value;

import dev.liquid.internal.text.Fault;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A set, stream or other iterable as a list. Items are pulled as they are needed, and kept for the rest of the render. */
public final class LazyList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final Object source;
    private final Supplier<Iterator<?>> opener;
    private final Predicate<Object> inMemory;
    private final Values values;
    private final List<@Nullable Object> items = new ArrayList<>();
    private @Nullable Iterator<?> rest;
    private boolean exhausted;

    public LazyList(Object source, Supplier<Iterator<?>> opener, Values values) {
        this(source, opener, Collection.class::isInstance, values);
    }

    /** {@code inMemory} tells whether the source has its items at hand. */
    public LazyList(Object source, Supplier<Iterator<?>> opener, Predicate<Object> inMemory, Values values) {
        this.inMemory = inMemory;
        this.source = source;
        this.opener = opener;
        this.values = values;
    }

    /** Returns the object behind the list, which may have members too. */
    public Object source() {
        return source;
    }

    /** Returns a list's size, but at most {@code enough}, without pulling more than that. */
    public static int sizeUpTo(List<?> list, long enough) {
        return list instanceof LazyList lazy ? lazy.pull(enough) : (int) Math.min(list.size(), enough);
    }

    /** Returns a list's size, but for a source that may have no end only the count of the items pulled so far. */
    public static int knownSize(List<?> list) {
        return list instanceof LazyList lazy && !(lazy.source instanceof Collection<?>)
                ? lazy.items.size()
                : list.size();
    }

    /** Whether all items can be read without a query, as those of a stream or of Hibernate's unloaded collections cannot. */
    public static boolean isInMemory(List<?> list) {
        return !(list instanceof LazyList lazy) || lazy.inMemory.test(lazy.source);
    }

    private int pull(long enough) {
        try {
            while (!exhausted && items.size() < enough) {
                if (rest == null) {
                    rest = opener.get();
                }
                exhausted = !rest.hasNext();
                if (!exhausted) {
                    keep(rest.next());
                }
            }
        } catch (RuntimeException e) {
            throw Fault.thrownBy("Iterating over " + source.getClass().getSimpleName(), e);
        }
        return (int) Math.min(items.size(), enough);
    }

    private void keep(@Nullable Object item) {
        items.add(item);
        // A collection is finite and already in memory. Other sources may be endless, so their items are charged.
        if (!(source instanceof Collection<?>)) {
            values.budget().step();
            values.budget().hold(Budget.ITEM + Weight.asItem(item));
        }
    }

    @Override
    public @Nullable Object get(int index) {
        pull(index + 1L);
        return items.get(index);
    }

    @Override
    public int size() {
        return !exhausted && source instanceof Collection<?> collection ? collection.size() : pull(Long.MAX_VALUE);
    }

    @Override
    public boolean isEmpty() {
        return pull(1) == 0;
    }
}
