package dev.liquid.extensions;

import org.jspecify.annotations.Nullable;

/** The catch-all hook for members that nothing else resolves. It sees every object, whatever the exposure. */
@FunctionalInterface
public interface MemberResolver {
    /** Returns the value of {@code target.name}, or null to leave it undefined. */
    @Nullable
    Object resolve(Object target, String name, RenderContext context);
}
