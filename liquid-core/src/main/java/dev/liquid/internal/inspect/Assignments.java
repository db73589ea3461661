package dev.liquid.internal.inspect;

import dev.liquid.internal.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The types of what one run has assigned, at the point that it has reached.
 *
 * <p>A loop's body sees what its earlier rounds assigned. Repeating each body until that settles would take exponential time
 * for nested loops. So each loop remembers what it assigned, and the whole run is repeated until no loop learns more.
 */
final class Assignments {
    /**
     * What a variable was set to.
     *
     * @param certain whether every way to this point has set it
     */
    record Binding(Type type, boolean certain) {
        Binding or(@Nullable Binding other) {
            return other == null
                    ? new Binding(type, false)
                    : new Binding(type.or(other.type), certain && other.certain);
        }
    }

    private record Undo(String name, @Nullable Binding before) {}

    private final IdentityHashMap<Object, Map<String, Type>> byLoop = new IdentityHashMap<>();
    private final List<Undo> log = new ArrayList<>();
    private final Map<String, Binding> now = new HashMap<>();
    private @Nullable Map<String, Type> ofOpenLoop;
    private boolean learned;
    private boolean givingUp;

    /** Begins a pass. When giving up, what a loop assigns can be anything at its start, so no other pass is needed. */
    void restart(boolean giveUp) {
        now.clear();
        log.clear();
        learned = false;
        givingUp = giveUp;
    }

    boolean needsAnotherPass() {
        return learned && !givingUp;
    }

    @Nullable
    Binding get(String name) {
        return now.get(name);
    }

    Map<String, Binding> all() {
        return now;
    }

    void assign(String name, Binding binding) {
        set(name, binding.certain ? binding : perhaps(name, binding.type));
        noteInLoop(name, binding.type);
    }

    private Binding perhaps(String name, Type type) {
        return new Binding(type, true).or(now.get(name));
    }

    private void set(String name, Binding binding) {
        log.add(new Undo(name, now.put(name, binding)));
    }

    private void noteInLoop(String name, Type type) {
        if (ofOpenLoop != null) {
            Type known = ofOpenLoop.get(name);
            Type union = known == null ? type : known.or(type);
            learned |= !union.equals(known);
            ofOpenLoop.put(name, union);
        }
    }

    /** Follows ways of which each may run or not. Afterwards a variable has the types of all of them. */
    <T> void choice(List<T> ways, boolean exhaustive, Consumer<T> follow) {
        Map<String, Binding> merged = new HashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (T way : ways) {
            apart(() -> follow.accept(way)).forEach((name, binding) -> {
                merged.merge(name, binding, Binding::or);
                counts.merge(name, 1, Integer::sum);
            });
        }
        merged.forEach((name, binding) -> set(
                name, exhaustive && counts.getOrDefault(name, 0) == ways.size() ? binding : binding.or(now.get(name))));
    }

    /** Follows a body that may run any number of times, and be left at any point. */
    void loop(Object key, Runnable body) {
        Map<String, Type> outer = ofOpenLoop;
        Map<String, Type> own = byLoop.computeIfAbsent(key, any -> new HashMap<>());
        own.forEach((name, type) -> set(name, perhaps(name, givingUp ? type.or(Type.ANY) : type)));
        ofOpenLoop = own;
        apart(body);
        ofOpenLoop = outer;
        own.forEach((name, type) -> assign(name, new Binding(type, false)));
    }

    /** Runs a body, undoes its assignments and returns them. */
    private Map<String, Binding> apart(Runnable body) {
        int mark = log.size();
        body.run();
        Map<String, Binding> assigned = new HashMap<>();
        while (log.size() > mark) {
            Undo undo = log.remove(log.size() - 1);
            Binding undone = undo.before == null ? now.remove(undo.name) : now.put(undo.name, undo.before);
            if (undone != null) {
                assigned.putIfAbsent(undo.name, undone);
            }
        }
        return assigned;
    }
}
