package dev.liquid.internal.adapters;

import dev.liquid.internal.value.Originals;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list that reads each item from an array or a JSON node when asked. */
final class IndexedList extends AbstractList<@Nullable Object> implements RandomAccess, Originals.View {
    private final Object original;
    private final int size;
    private final IntFunction<@Nullable Object> item;

    IndexedList(Object original, int size, IntFunction<@Nullable Object> item) {
        this.original = original;
        this.size = size;
        this.item = item;
    }

    @Override
    public Object original() {
        return original;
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
