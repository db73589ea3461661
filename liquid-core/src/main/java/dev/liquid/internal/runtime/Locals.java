package dev.liquid.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The variables of the loops and tags that are open at some point of a template, innermost first. */
public final class Locals {
    public final String name;
    public final int slot;
    public final @Nullable Locals outer;

    public Locals(String name, int slot, @Nullable Locals outer) {
        this.name = name;
        this.slot = slot;
        this.outer = outer;
    }
}
