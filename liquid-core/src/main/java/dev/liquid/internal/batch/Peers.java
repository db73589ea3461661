package dev.liquid.internal.batch;

import dev.liquid.internal.batch.Routes.Route;
import dev.liquid.internal.batch.Routes.Step;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the loops and filters of one render, and finds the objects that will be asked for a member after this one. */
final class Peers {
    private final Values values;
    private final Routes routes;
    private final List<ItemGroup> running = new ArrayList<>();

    /** Batches wait here until a member is missing in a loop, because most never lead to another. */
    private final Deque<LoadedBatch> unindexed = new ArrayDeque<>();

    private final IdentityHashMap<Object, LoadedBatch> batchOfResult = new IdentityHashMap<>();

    /** The roots from which a path has been followed for a loader. A getter may return a new object on each call. */
    private final Map<List<Object>, Set<Object>> followed = new HashMap<>();

    /** For an item of a getter's list, the items of the lists that the same getter has for the outer loop's other items. */
    private final Map<BatchLoader, Map<Object, List<Object>>> cousins = new HashMap<>();

    private boolean lookingAhead;

    Peers(Values values, Routes routes) {
        this.values = values;
        this.routes = routes;
    }

    void open(ItemGroup group) {
        running.add(group);
    }

    void close() {
        running.remove(running.size() - 1);
    }

    void loaded(List<@Nullable Object> results) {
        if (results.size() > 1) {
            unindexed.add(new LoadedBatch(results, values));
        }
    }

    /** Whether members are being read for items that the template has not come to. */
    boolean isLookingAhead() {
        return lookingAhead;
    }

    /** Returns adapted values, in the order of their loops. They need not include the owner. */
    List<Object> of(Object owner, BatchLoader loader) {
        List<Object> peers = inLoops(owner, loader, running.size());
        if (peers.isEmpty() && !running.isEmpty()) {
            peers = alongRoutes(owner, loader, running.size());
        }
        if (!peers.isEmpty() || running.isEmpty()) {
            return peers;
        }
        LoadedBatch batch = batchOf(owner);
        return batch == null ? cousinsOf(owner, null, loader, running.size()) : batch.results.items();
    }

    /** Looks only at the outermost loops, as many as {@code depth}, because an object can be an item of its own list. */
    private List<Object> inLoops(Object owner, BatchLoader loader, int depth) {
        List<Object> peers = new ArrayList<>();
        for (int i = 0; i < depth; i++) {
            ItemGroup group = running.get(i);
            if (group.contains(owner)) {
                peers.addAll(group.items());
                if (i > 0) {
                    LoadedBatch batch = batchOf(owner);
                    peers.addAll(batch == null ? cousinsOf(owner, group, loader, i) : batch.itemsFor(group, loader));
                }
            }
        }
        return peers;
    }

    /** For a loop over {@code order.lines} in one over orders, these are the lines of all the orders. */
    private List<Object> cousinsOf(Object owner, @Nullable ItemGroup inner, BatchLoader loader, int depth) {
        Map<Object, List<Object>> known = cousins.computeIfAbsent(loader, key -> new IdentityHashMap<>());
        if (known.containsKey(owner)) {
            return known.get(owner);
        }
        ItemGroup origin = inner != null && comesFromLoop(inner.source, depth) ? inner : filteredList(owner, depth);
        if (origin == null) {
            return List.of();
        }
        List<Object> items = new ArrayList<>();
        for (Object other : alongRoutes(origin.source, loader, depth)) {
            if (other instanceof List<?> list
                    && LazyList.isInMemory(list)
                    && Maps.isPair(list) == Maps.isPair(origin.source)) {
                ItemGroup.orNil(() -> items.addAll(origin.samePartOf(list).items()));
            }
        }
        for (Object item : items) {
            values.budget().hold(Batches.ENTRY);
            ItemGroup.ownersOf(item, values).forEach(each -> known.put(each, items));
        }
        return items;
    }

    /** Returns the whole list from which a filter such as {@code first} or {@code sort} has taken an object. */
    private @Nullable ItemGroup filteredList(Object owner, int depth) {
        return routes.lists().stream()
                .filter(list -> comesFromLoop(list, depth))
                .map(list -> new ItemGroup(list, 0, Long.MAX_VALUE, 0, values))
                .filter(whole -> whole.contains(owner))
                .findFirst()
                .orElse(null);
    }

    private boolean comesFromLoop(List<?> list, int depth) {
        return LazyList.isInMemory(list)
                && routes.to(list).stream()
                        .map(route -> ItemGroup.ownersOf(route.root(), values).get(0))
                        .anyMatch(root -> running.subList(0, depth).stream().anyMatch(outer -> outer.contains(root)));
    }

    private List<Object> alongRoutes(Object target, BatchLoader loader, int depth) {
        for (Route route : routes.to(target)) {
            List<Object> peers = along(route, target, loader, depth);
            if (!peers.isEmpty()) {
                return peers;
            }
        }
        return List.of();
    }

    /** For {@code line.product.rating} in a loop over lines, these are the products of all the lines. */
    private List<Object> along(Route route, Object target, BatchLoader loader, int depth) {
        Set<Object> done = followed.computeIfAbsent(
                List.of(loader, route.steps()), key -> Collections.newSetFromMap(new IdentityHashMap<>()));
        Object rootOwner = ItemGroup.ownersOf(route.root(), values).get(0);
        List<Object> peers = new ArrayList<>();
        for (Object other : done.contains(rootOwner) ? List.of() : inLoops(rootOwner, loader, depth)) {
            Object otherOwner = ItemGroup.ownersOf(other, values).get(0);
            if (done.add(otherOwner)) {
                Object peer = otherOwner == rootOwner ? target : ItemGroup.orNil(() -> follow(other, route.steps()));
                if (peer != null) {
                    peers.add(peer);
                }
            }
        }
        return peers;
    }

    private @Nullable Object follow(Object start, List<Step> steps) {
        lookingAhead = true;
        try {
            Object value = start;
            for (int i = 0; i < steps.size() && value != Members.UNDEFINED; i++) {
                Object from = value;
                Step step = steps.get(i);
                value = values.withRestriction(step.restricted(), () -> Members.read(from, step.name(), true, values));
            }
            return value == Members.UNDEFINED ? null : value;
        } finally {
            lookingAhead = false;
        }
    }

    private @Nullable LoadedBatch batchOf(Object owner) {
        while (!unindexed.isEmpty()) {
            LoadedBatch batch = unindexed.remove();
            for (Object item : batch.results.items()) {
                ItemGroup.ownersOf(item, values).forEach(each -> batchOfResult.put(each, batch));
            }
        }
        return batchOfResult.get(owner);
    }
}
