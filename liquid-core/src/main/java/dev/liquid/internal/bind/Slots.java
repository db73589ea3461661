package dev.liquid.internal.bind;

import dev.liquid.internal.resolve.Local;
import dev.liquid.internal.resolve.Scope;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.runtime.SlotTable;
import dev.liquid.internal.share.Interner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each variable and each local of a template its slot in a frame. */
public final class Slots {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> variables = new HashMap<>();
    private final Map<Local, Locals> locals = new HashMap<>();

    public int variable(String name) {
        Integer slot = variables.get(name);
        if (slot == null) {
            slot = newSlot(name);
            variables.put(names.get(slot), slot);
        }
        return slot;
    }

    /** Returns a slot for a tag's own use. */
    public int temporary() {
        return newSlot("");
    }

    private int newSlot(String name) {
        names.add(name.intern());
        return names.size() - 1;
    }

    /** Returns the slot of a local, linked to those of the locals around it. */
    public Locals local(Local local) {
        Locals slot = locals.get(local);
        if (slot == null) {
            slot = new Locals(
                    local.name.intern(), newSlot(local.name), local.outer == null ? null : local(local.outer));
            locals.put(local, slot);
        }
        return slot;
    }

    public @Nullable Locals locals(Scope scope) {
        return scope.innermost() == null ? null : local(scope.innermost());
    }

    SlotTable table() {
        return Interner.COMMON.intern(new SlotTable(List.copyOf(names), variables));
    }
}
