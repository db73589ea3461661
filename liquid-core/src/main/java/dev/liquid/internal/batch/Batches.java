package dev.liquid.internal.batch;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Walks;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The batch members of one render: what they have loaded, and the calls that load more. */
public final class Batches implements Walks {
    private static final Object NIL = new Object();
    static final int ENTRY = 64;

    private final Values values;
    private final Routes routes;
    private final Peers peers;
    private final Map<BatchLoader, Map<Object, Object>> loaded = new HashMap<>();
    private final Set<BatchLoader> failed = new HashSet<>();

    public Batches(Values values) {
        this.values = values;
        this.routes = new Routes(values);
        this.peers = new Peers(values, routes);
    }

    @Override
    public void openLoop(List<?> items, long from, long to) {
        peers.open(new ItemGroup(items, from, to, 0, values));
    }

    @Override
    public void openFilter(Object input) {
        // Jekyll's filters visit the values of a hash. A lazy map is not asked for them.
        List<?> items = input instanceof List<?> list
                ? list
                : input instanceof Map<?, ?> map && Maps.holdsItsKeys(map)
                        ? new LazyList(map.values(), map.values()::iterator, values)
                        : List.of();
        peers.open(new ItemGroup(items, 0, Long.MAX_VALUE, ItemGroup.ALL_LEVELS, values));
    }

    @Override
    public void close() {
        peers.close();
    }

    @Override
    public void reached(@Nullable Object target, @Nullable Object root, List<String> path) {
        routes.reached(target, root, path);
    }

    @Override
    public void named(Object place, Object target, Object root, List<String> path) {
        routes.named(place, target, root, path);
    }

    /** Returns the adapted member of an object. The first read loads it for the object's peers too. */
    public @Nullable Object read(BatchLoader loader, Object owner) {
        Map<Object, Object> results = loaded.computeIfAbsent(loader, Batches::newTable);
        Object result;
        try {
            result = results.get(owner);
            if (result == null && !failed.contains(loader) && !peers.isLookingAhead()) {
                result = load(loader, owner, results);
            }
        } catch (RuntimeException e) {
            // The owners' own equals and hashCode run here too.
            failed.add(loader);
            throw Fault.thrownBy(loader.description(), e);
        }
        if (result == null && peers.isLookingAhead()) {
            // This ends the look at that item. A nil could be cached by a member that is computed from this one.
            throw Fault.of("not loaded yet");
        }
        return result == NIL ? null : values.adapt(result);
    }

    private static Map<Object, Object> newTable(BatchLoader loader) {
        return loader.goesByEquality() ? new HashMap<>() : new IdentityHashMap<>();
    }

    private Object load(BatchLoader loader, Object owner, Map<Object, Object> results) {
        List<Object> owners = missing(loader, owner, results);
        List<@Nullable Object> all = new ArrayList<>(owners.size());
        Object own = null;
        for (int from = 0, to; from < owners.size(); from = to) {
            to = from + Math.min(loader.batchSize(), owners.size() - from);
            all.addAll(loader.load(List.copyOf(owners.subList(from, to)), values));
            for (int i = from; i < to; i++) {
                Object result = Objects.requireNonNullElse(all.get(i), NIL);
                values.budget().hold(ENTRY + Weight.of(result));
                results.put(owners.get(i), result);
                own = owners.get(i) == owner ? result : own;
            }
            values.budget().checkClock();
        }
        peers.loaded(all);
        return own != null ? own : results.getOrDefault(owner, NIL);
    }

    /** Returns the owner and its peers that lack the member, each once. */
    private List<Object> missing(BatchLoader loader, Object owner, Map<Object, Object> results) {
        Map<Object, Object> seen = newTable(loader);
        List<Object> owners = new ArrayList<>();
        for (Object peer : peers.of(owner, loader)) {
            values.budget().work(Budget.ITEM);
            for (Object other : ItemGroup.ownersOf(peer, values)) {
                if (loader.accepts(other, values) && !results.containsKey(other) && seen.put(other, other) == null) {
                    owners.add(other);
                }
            }
        }
        if (!seen.containsKey(owner)) {
            owners.add(0, owner);
        }
        return owners;
    }
}
