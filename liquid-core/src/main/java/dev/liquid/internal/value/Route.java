package dev.liquid.internal.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one name is read from the objects of one class.
 *
 * @param getter set if the member is a getter whose result is not kept
 */
public record Route(
        Class<?> type,
        @Nullable Shape shape,
        @Nullable Property property,
        @Nullable Getter getter,
        boolean drop,
        boolean map) {
    static final Route UNSEEN = new Route(Void.class, null, null, null, false, false);

    static Route of(Shape shape, String name) {
        Property property = shape.members.get(name);
        return new Route(
                shape.type,
                shape,
                property,
                property == null ? null : property.getter,
                shape.drop,
                Map.class.isAssignableFrom(shape.type));
    }

    /** Whether the target is of this class, and the render may see its members. */
    public boolean leadsTo(@Nullable Object target, Values values) {
        return target != null && target.getClass() == type && (drop || !values.restricted);
    }
}
