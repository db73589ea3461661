package dev.liquid.internal.batch;

import dev.liquid.internal.batch.Routes.Route;
import dev.liquid.internal.batch.Routes.Step;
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
        List<Object> peers = inLoops(owner, loader);
        List<Route> ways = peers.isEmpty() && !running.isEmpty() ? routes.to(owner) : List.of();
        for (int i = 0; i < ways.size() && peers.isEmpty(); i++) {
            peers = along(ways.get(i), owner, loader);
        }
        LoadedBatch batch = peers.isEmpty() && !running.isEmpty() ? batchOf(owner) : null;
        return batch == null ? peers : batch.results.items();
    }

    private List<Object> inLoops(Object owner, BatchLoader loader) {
        List<Object> peers = new ArrayList<>();
        for (int i = 0; i < running.size(); i++) {
            ItemGroup group = running.get(i);
            if (group.contains(owner)) {
                peers.addAll(group.items());
                LoadedBatch batch = i == 0 ? null : batchOf(owner);
                peers.addAll(batch == null ? List.of() : batch.itemsFor(group, loader));
            }
        }
        return peers;
    }

    /** For {@code line.product.rating} in a loop over lines, these are the products of all the lines. */
    private List<Object> along(Route route, Object owner, BatchLoader loader) {
        Set<Object> done = followed.computeIfAbsent(
                List.of(loader, route.steps()), key -> Collections.newSetFromMap(new IdentityHashMap<>()));
        Object rootOwner = ItemGroup.ownersOf(route.root(), values).get(0);
        List<Object> peers = new ArrayList<>();
        for (Object other : done.contains(rootOwner) ? List.of() : inLoops(rootOwner, loader)) {
            Object otherOwner = ItemGroup.ownersOf(other, values).get(0);
            if (done.add(otherOwner)) {
                Object peer = otherOwner == rootOwner ? owner : ItemGroup.orNil(() -> follow(other, route.steps()));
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
