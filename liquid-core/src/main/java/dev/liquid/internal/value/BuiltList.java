package dev.liquid.internal.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An array that a template built. It knows its weight, and cannot grow past the size limit. */
public final class BuiltList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final List<@Nullable Object> items = new ArrayList<>();
    private final Budget budget;
    private long weight;
    private int depth = 1;

    public BuiltList(Budget budget) {
        this.budget = budget;
    }

    public BuiltList append(@Nullable Object item) {
        weight += Weight.asItem(item);
        budget.checkSize(weight);
        depth = Math.max(depth, Weight.depth(item) + 1);
        budget.checkDepth(depth);
        budget.work(Budget.ITEM);
        items.add(item);
        return this;
    }

    public BuiltList appendAll(List<?> more) {
        for (Object item : more) {
            append(item);
        }
        return this;
    }

    int depth() {
        return depth;
    }

    long weight() {
        return weight;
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
