package dev.liquid.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An object that its own class would read wrongly, with the type to read it by: a drop behind a proxy, a drop that is also
 * a map, an entity that is not loaded yet, or a message whose fields are known only at run time.
 */
public record Proxied(Object target, ObjectType type) {
    /** Returns the adapted object behind a lazy proxy, which loads it. Any other value stays as it is. */
    static @Nullable Object loaded(@Nullable Object value, Values values) {
        return value instanceof Proxied proxied ? proxied.type.load(proxied, values) : value;
    }
}
