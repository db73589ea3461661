package dev.liquid.internal.runtime;

import dev.liquid.internal.loop.ForLoop;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Arithmetic;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Weight;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What tags remember within a page or a {@code render}ed partial. Most renders need little of it, so it is lazy. */
public final class TagState {
    private static final int ENTRY = 64;

    private final Frame root;
    /** The innermost {@code for} loop that is running. */
    public @Nullable ForLoop loop;

    private @Nullable Map<String, @Nullable Object> assignedByName;
    private @Nullable Map<String, Number> counters;
    private @Nullable Map<String, Long> loopOffsets;
    private @Nullable Map<Object, int[]> cycles;
    private @Nullable Object firstCycle;
    private int firstCyclePosition;
    private byte @Nullable [] lastChange;
    private @Nullable SelfDrop self;

    TagState(Frame root) {
        this.root = root;
    }

    @Nullable
    Object assignedByName(String name) {
        return assignedByName == null ? Members.UNDEFINED : assignedByName.getOrDefault(name, Members.UNDEFINED);
    }

    Map<String, @Nullable Object> assignedByName() {
        return assignedByName == null ? new HashMap<String, @Nullable Object>() : assignedByName;
    }

    void assignByName(String name, @Nullable Object value) {
        if (assignedByName == null) {
            assignedByName = new LinkedHashMap<>();
        }
        root.hold(Weight.of(value) - (assignedByName.containsKey(name) ? Weight.of(assignedByName.get(name)) : -ENTRY));
        assignedByName.put(name, value);
    }

    @Nullable
    Number counter(String name) {
        return counters == null ? null : counters.get(name);
    }

    /** Adds to a counter and returns its old value. In a page it starts from the model's number of that name. */
    public Number count(Frame frame, String name, long step) {
        if (counters == null) {
            counters = new HashMap<>();
        }
        Object old = counters.containsKey(name)
                ? counters.get(name)
                : root.isolated ? null : root.render.model().own(name);
        if (old == Members.UNDEFINED || !Comparisons.isTruthy(old)) {
            old = 0L;
        }
        if (!(old instanceof Number number) || !Numbers.isNumber(old)) {
            throw Fault.internal(
                    "The counter '" + name + "' cannot start from the model's value, which is " + Printing.describe(old)
                            + ".",
                    null);
        }
        counters.put(name, Arithmetic.PLUS.apply(number, step, frame.render.budget()));
        frame.forget(name);
        return number;
    }

    public long loopOffset(String loopName) {
        return loopOffsets == null ? 0 : loopOffsets.getOrDefault(loopName, 0L);
    }

    public void setLoopOffset(String loopName, long offset) {
        if (loopOffsets == null) {
            loopOffsets = new HashMap<>();
        }
        loopOffsets.put(loopName, offset);
    }

    /** Returns a cycle's position and moves it on. The first group needs no map, and is often the only one. */
    public int advanceCycle(Object group, long groupWeight, int length) {
        if (firstCycle == null) {
            firstCycle = group;
            root.hold(groupWeight);
        }
        if (firstCycle.equals(group)) {
            int position = firstCyclePosition;
            firstCyclePosition = position + 1 < length ? position + 1 : 0;
            return position;
        }
        if (cycles == null) {
            cycles = new HashMap<>();
        }
        int[] next = cycles.get(group);
        if (next == null) {
            root.hold(2 * ENTRY + groupWeight);
            next = new int[1];
            cycles.put(group, next);
        }
        int position = next[0];
        next[0] = position + 1 < length ? position + 1 : 0;
        return position;
    }

    /** Returns whether this output differs from the last one that was offered. */
    public boolean changesTo(byte[] output) {
        if (Arrays.equals(lastChange, output)) {
            return false;
        }
        root.hold(output.length - (lastChange == null ? 0L : lastChange.length));
        lastChange = output;
        return true;
    }

    SelfDrop self() {
        if (self == null) {
            self = new SelfDrop(root);
        }
        return self;
    }
}
