package dev.liquid.internal.reflect;

import dev.liquid.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one name is read from the objects of one class.
 *
 * @param getter set if the member is a getter whose result is not cached
 */
public record Accessor(
        Class<?> type,
        @Nullable ClassInfo info,
        @Nullable Property property,
        @Nullable Getter getter,
        boolean alwaysVisible,
        boolean map) {
    static final Accessor UNSEEN = new Accessor(Void.class, null, null, null, false, false);

    static Accessor of(ClassInfo info, String name) {
        // The keys of a map come before the members that its class has been given.
        boolean map = Map.class.isAssignableFrom(info.type);
        Property property = map ? null : info.members.get(name);
        return new Accessor(
                info.type,
                info,
                property,
                property == null ? null : property.getter,
                info.drop || (property != null && property.alwaysVisible),
                map);
    }

    /** Whether the target is of this class, and the render may see its members. */
    public boolean appliesTo(@Nullable Object target, Values values) {
        return target != null && target.getClass() == type && (alwaysVisible || !values.isRestricted());
    }
}
