package dev.liquid.internal.reflect;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list that reads each item from elsewhere when asked. */
final class IndexedList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final int size;
    private final IntFunction<@Nullable Object> item;

    IndexedList(int size, IntFunction<@Nullable Object> item) {
        this.size = size;
        this.item = item;
    }

    @Override
    public @Nullable Object get(int index) {
        return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
