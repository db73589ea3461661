package dev.liquid.internal.batch;

import dev.liquid.internal.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one batch has returned. An inner loop over one of its lists loads its own members for all of them. */
final class LoadedBatch {
    /** The results, and the items of those that are lists. */
    final ItemGroup results;

    private final Values values;
    private final Set<BatchLoader> servedInPart = new HashSet<>();

    LoadedBatch(List<@Nullable Object> results, Values values) {
        this.results = new ItemGroup(results, 0, results.size(), 1, values);
        this.values = values;
    }

    /**
     * Returns the items that an inner loop will visit in all its turns. Its limit and offset are taken to be the same in each
     * turn. If they were not, the member is asked for again, and then gets all the items.
     */
    List<Object> itemsFor(ItemGroup innerLoop, BatchLoader loader) {
        boolean overOneOfTheLists = results.items().stream().anyMatch(result -> result == innerLoop.source);
        if (!overOneOfTheLists || !servedInPart.add(loader)) {
            return results.items();
        }
        List<Object> items = new ArrayList<>();
        for (Object result : results.source) {
            if (ItemGroup.orNil(() -> values.adapt(result)) instanceof List<?> list) {
                items.addAll(innerLoop.samePartOf(list).items());
            }
        }
        return items;
    }
}
