package dev.liquid.drops;

import dev.liquid.extensions.RenderContext;
import org.jspecify.annotations.Nullable;

/** A drop whose keys are not known in advance. Its {@link LiquidProperty} members, if any, come first. */
@FunctionalInterface
public interface Drop {
    /**
     * Returns the value of a key, or null for nil. It is called once a render for each key, unless the class has
     * {@code @LiquidDrop(cacheable = false)}.
     */
    @Nullable
    Object get(String key, RenderContext context);
}
