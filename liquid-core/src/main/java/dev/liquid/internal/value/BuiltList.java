package dev.liquid.internal.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An array that a template built. It knows its weight, and cannot grow past the size limit. */
public final class BuiltList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final List<@Nullable Object> items = new ArrayList<>();
    final Weight weight;

    public BuiltList(Budget budget) {
        this.weight = new Weight(budget);
    }

    public BuiltList append(@Nullable Object item) {
        weight.addItem(item, 0);
        items.add(item);
        return this;
    }

    public BuiltList appendAll(List<?> more) {
        for (Object item : more) {
            append(item);
        }
        return this;
    }

    @Override
    public @Nullable Object get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }
}
