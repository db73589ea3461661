package dev.liquid.internal.render;

import dev.liquid.errors.Position;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One running template, block or tag body, with a slot for each of its variables.
 *
 * <p>A page and a {@code render}ed partial are roots: assignments end up there. Any other frame has a parent, whose
 * variables it sees, and its slots only cache them. An untrusted template that the application's own one calls is both:
 * it sees its caller's variables but cannot change them.
 */
public final class Frame {
    private static final Object NIL = new Object();
    private static final String[] NO_NAMES = {};
    private static final Object[] NO_VALUES = {};

    public final Render render;
    public final Output out;
    public final Compiled template;
    /** A local's slot holds its value. A variable's slot is null until it is read or assigned. */
    public final @Nullable Object[] slots;

    final @Nullable Frame parent;
    final Frame root;
    final boolean sandboxed;

    public @Nullable Locals locals;

    @Nullable
    Frame caller;

    @Nullable
    Site callSite;

    @Nullable
    Inheritance inheritance;

    Layouts.@Nullable Content content;
    /** Set in a root whose {@code render} tag made it. */
    boolean isolated;
    /** Whether nothing is printed after it: the page and its layouts. */
    boolean endsPage;
    /** Shopify counts open scopes on top of the number of {@code render} calls. */
    int renderDepth;

    int scopeDepth;

    @SuppressWarnings("NullAway.Init") // Set before the first node runs.
    Plan plan;

    private String[] argumentNames = NO_NAMES;
    private @Nullable Object[] arguments = NO_VALUES;
    private boolean @Nullable [] assigned;
    private @Nullable Scope scope;
    private long held;

    Frame(Render render, Compiled template, @Nullable Frame parent, boolean sandboxed) {
        this.render = render;
        this.out = render.out;
        this.template = template;
        this.slots = new Object[template.slotNames().size()];
        this.parent = parent;
        this.sandboxed = sandboxed;
        this.root = parent == null || sandboxed != parent.sandboxed ? this : parent.root;
    }

    void setArguments(String[] names, @Nullable Object[] values) {
        argumentNames = names;
        arguments = values;
        for (int i = 0; i < names.length; i++) {
            hold(Weight.of(values[i]));
            Integer slot = template.variableSlots().get(names[i]);
            if (slot != null) {
                slots[slot] = values[i] == null ? NIL : values[i];
            }
        }
    }

    public Escaper escaper(Site site) {
        return plan.escapers[site.index()];
    }

    public Place place(Site site) {
        return plan.places[site.index()];
    }

    /** Returns the state that tags share within the root. */
    public Scope scope() {
        Scope shared = root.scope;
        if (shared == null) {
            shared = new Scope(root);
            root.scope = shared;
        }
        return shared;
    }

    /** Whether this frame runs inside a {@code render}ed partial. */
    public boolean isIsolated() {
        return isolated;
    }

    /** Whether a later loop could ask where one of this frame's loops stopped. */
    public boolean sharesLoopOffsets() {
        return root != this || template.sharesLoopOffsets();
    }

    /** Opens a loop's scope, and returns the locals to go back to. */
    public @Nullable Locals open(@Nullable Locals inner) {
        render.budget().checkDepth(scopeDepth + 1);
        scopeDepth++;
        Locals outer = locals;
        locals = inner;
        return outer;
    }

    public void close(@Nullable Locals outer) {
        for (Locals local = locals; local != null && local != outer; local = local.outer) {
            slots[local.slot] = null;
        }
        locals = outer;
        scopeDepth--;
    }

    /** Returns a variable's value or {@link Members#UNDEFINED}. */
    public @Nullable Object variable(int slot) {
        Object value = slots[slot];
        if (value == null) {
            value = resolve(template.slotNames().get(slot));
            if (render.hasSteadyModel()) {
                slots[slot] = value == null ? NIL : value;
            }
            return value;
        }
        return value == NIL ? null : value;
    }

    /** Finds a variable by name, as the template would see it where it now stands. */
    public @Nullable Object find(String name) {
        for (Locals local = locals; local != null; local = local.outer) {
            if (local.name.equals(name)) {
                return slots[local.slot];
            }
            render.budget().work(1);
        }
        Integer slot = template.variableSlots().get(name);
        return slot == null ? resolve(name) : variable(slot);
    }

    private @Nullable Object resolve(String name) {
        Object value = scope == null ? Members.UNDEFINED : scope.assignedByName(name);
        if (value != Members.UNDEFINED) {
            return value;
        }
        render.budget().work(argumentNames.length);
        for (int i = argumentNames.length - 1; i >= 0; i--) {
            if (argumentNames[i].equals(name)) {
                return arguments[i];
            }
        }
        value = scope == null ? null : scope.counter(name);
        if (value != null) {
            return value;
        }
        value = parent != null ? parent.find(name) : render.outerVariable(name, !isolated);
        boolean missing = value == null
                || value == Members.UNDEFINED
                || (root == this && parent != null && value instanceof SelfDrop);
        return missing && root == this && name.equals("self") ? scope().self() : value;
    }

    public void assign(int slot, @Nullable Object value) {
        if (root != this) {
            assign(template.slotNames().get(slot), value);
            return;
        }
        if (assigned == null) {
            assigned = new boolean[slots.length];
        }
        hold(Weight.of(value) - (assigned[slot] ? Weight.of(slots[slot]) : 0));
        assigned[slot] = true;
        slots[slot] = value == null ? NIL : value;
    }

    public void assign(String name, @Nullable Object value) {
        forget(name);
        Integer slot = root.template.variableSlots().get(name);
        if (slot == null) {
            scope().assignByName(name, value);
        } else {
            root.assign(slot, value);
        }
    }

    /** Drops the cached copies of a variable that is about to change. */
    void forget(String name) {
        for (Frame frame = this; frame != null; frame = frame == root ? null : frame.parent) {
            Integer slot = frame.template.variableSlots().get(name);
            if (slot != null && (frame.assigned == null || !frame.assigned[slot])) {
                frame.slots[slot] = null;
            }
        }
    }

    /** Counts memory that stays in use until this frame ends. */
    void hold(long bytes) {
        if (bytes != 0) {
            held += bytes;
            render.budget().hold(bytes);
        }
    }

    void release() {
        render.budget().hold(-held);
    }

    /** Returns the assigned variables of a root. */
    Map<String, @Nullable Object> assignedVariables() {
        Map<String, @Nullable Object> variables = new LinkedHashMap<>();
        for (int slot = 0; assigned != null && slot < slots.length; slot++) {
            if (assigned[slot]) {
                variables.put(template.slotNames().get(slot), variable(slot));
            }
        }
        if (scope != null) {
            variables.putAll(scope.assignedByName());
        }
        return variables;
    }

    /** Returns the names in sight, for "did you mean". */
    Set<String> visibleNames() {
        Set<String> names = new HashSet<>(assignedVariables().keySet());
        for (Locals local = locals; local != null; local = local.outer) {
            names.add(local.name);
        }
        names.addAll(Arrays.asList(argumentNames));
        names.addAll(parent != null ? parent.visibleNames() : render.outerNames(!isolated));
        return names;
    }

    List<Position> callers() {
        List<Position> chain = new ArrayList<>();
        for (Frame frame = this; frame.caller != null; frame = frame.caller) {
            if (frame.callSite != null) {
                chain.add(frame.caller.template.source().position(frame.callSite.offset()));
            }
        }
        return chain;
    }
}
