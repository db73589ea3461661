package dev.liquid.internal.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one drop has answered in one render. */
public final class MemberResults {
    /** The member index of {@code Drop.get}. */
    public static final int DYNAMIC = -1;

    private static final Object NIL = new Object();
    private static final int ENTRY = 96;

    public final Object drop;

    /** Those of the drop that was first read before this one. */
    final @Nullable MemberResults earlier;

    private final @Nullable Object[] members;
    private @Nullable Map<Integer, Map<@Nullable Object, Object>> keyed;

    MemberResults(Object drop, int memberCount, @Nullable MemberResults earlier) {
        this.earlier = earlier;
        this.drop = drop;
        this.members = new Object[memberCount];
    }

    public boolean has(int member) {
        return members[member] != null;
    }

    public @Nullable Object get(int member) {
        return members[member] == NIL ? null : members[member];
    }

    public void put(int member, @Nullable Object value) {
        members[member] = value == null ? NIL : value;
    }

    public @Nullable Object byKey(
            int member, @Nullable Object key, long keyWeight, Values values, Supplier<@Nullable Object> compute) {
        if (keyed == null) {
            keyed = new HashMap<>();
        }
        Map<@Nullable Object, Object> answers = keyed.computeIfAbsent(member, index -> new HashMap<>());
        Object answer = answers.get(key);
        if (answer == null) {
            answer = Objects.requireNonNullElse(compute.get(), NIL);
            values.budget().hold(ENTRY + keyWeight + Weight.of(answer));
            answers.put(key, answer);
        }
        return answer == NIL ? null : answer;
    }
}
