package dev.liquid.internal.value;

import org.jspecify.annotations.Nullable;

/** An object that the engine itself gives templates, such as {@code forloop}. */
public abstract class BuiltInDrop {
    /** Returns a member's value, or {@link Members#UNDEFINED}. */
    public abstract @Nullable Object member(String name);

    /** Returns the value of {@code drop[key]}. */
    public @Nullable Object at(@Nullable Object key) {
        return key instanceof String name ? member(name) : Members.UNDEFINED;
    }

    /** Returns what Shopify's Liquid prints for it. */
    @Override
    public abstract String toString();
}
