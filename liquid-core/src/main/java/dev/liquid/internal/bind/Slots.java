package dev.liquid.internal.bind;

import dev.liquid.internal.runtime.Locals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each variable of a template, and each local of a loop, its slot. */
public final class Slots {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> variables = new HashMap<>();
    private Map<String, Deque<Integer>> localsByName = new HashMap<>();
    private final BitSet loops = new BitSet();
    private @Nullable Locals locals;

    public int variable(String name) {
        return variables.computeIfAbsent(name, this::newSlot);
    }

    /** Returns a slot for a tag's own use. */
    public int temporary() {
        return newSlot("");
    }

    private int newSlot(String name) {
        names.add(name);
        return names.size() - 1;
    }

    /** Declares a local, which hides any variable of its name until {@link #closeTo}. */
    public int declare(String name) {
        int slot = newSlot(name);
        locals = new Locals(name, slot, locals);
        localsByName.computeIfAbsent(name, key -> new ArrayDeque<>(2)).push(slot);
        return slot;
    }

    /** Declares the local that holds a loop's own state, such as {@code forloop}. */
    public int declareLoop(String name) {
        int slot = declare(name);
        loops.set(slot);
        return slot;
    }

    boolean holdsLoop(int slot) {
        return loops.get(slot);
    }

    public @Nullable Locals locals() {
        return locals;
    }

    public void closeTo(@Nullable Locals outer) {
        for (; locals != null && locals != outer; locals = locals.outer) {
            Objects.requireNonNull(localsByName.get(locals.name)).pop();
        }
    }

    @Nullable
    Integer local(String name) {
        Deque<Integer> slots = localsByName.get(name);
        return slots == null ? null : slots.peek();
    }

    /** Binds something that runs in a frame of its own, and so finds the locals around it by name. */
    <T> T detached(Supplier<T> binding) {
        Map<String, Deque<Integer>> outerByName = localsByName;
        Locals outer = locals;
        localsByName = new HashMap<>();
        locals = null;
        try {
            return binding.get();
        } finally {
            localsByName = outerByName;
            locals = outer;
        }
    }

    List<String> names() {
        return names;
    }

    Map<String, Integer> variables() {
        return variables;
    }
}
