package dev.liquid.internal.reflect;

import dev.liquid.internal.value.MemberResults;
import dev.liquid.internal.value.Values;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one name is read from the objects of one class. All templates share it.
 *
 * @param getter set if the member is a getter without arguments
 * @param index the place of the getter's result among the {@code cachedMembers} of a drop, if it is cached
 */
public record Accessor(
        Class<?> type,
        @Nullable ClassInfo info,
        @Nullable Property property,
        @Nullable Getter getter,
        int index,
        int cachedMembers,
        boolean alwaysVisible,
        boolean map) {
    public static final Accessor UNSEEN =
            new Accessor(Void.class, null, null, null, Property.NOT_CACHED, 0, false, false);

    static Accessor of(ClassInfo info, @Nullable Property property) {
        // The keys of a map come before the members that its class has been given.
        boolean map = Map.class.isAssignableFrom(info.type);
        return property == null || map
                ? new Accessor(info.type, info, null, null, Property.NOT_CACHED, 0, info.drop, map)
                : new Accessor(
                        info.type,
                        info,
                        property,
                        property.getter(),
                        property.index,
                        info.memberCount,
                        info.drop || property.alwaysVisible,
                        false);
    }

    /** Whether the target is of this class, and the render may see its members. */
    public boolean appliesTo(@Nullable Object target, Values values) {
        return target != null && target.getClass() == type && (alwaysVisible || !values.isRestricted());
    }

    public @Nullable Getter uncachedGetter() {
        return index == Property.NOT_CACHED ? getter : null;
    }

    /** Returns the getter's adapted result, for a target that this applies to. */
    public @Nullable Object get(Object target, Values values) {
        return index == Property.NOT_CACHED
                ? Objects.requireNonNull(getter).adapted(target, values)
                : cached(values.resultsOf(target, cachedMembers), values);
    }

    /** Returns what the getter has given or now gives for the drop of these results. */
    public @Nullable Object cached(MemberResults results, Values values) {
        if (results.has(index)) {
            return results.get(index);
        }

        Object value = Objects.requireNonNull(getter).adapted(results.drop, values);
        results.put(index, value);
        return value;
    }
}
