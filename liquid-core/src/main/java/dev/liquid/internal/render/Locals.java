package dev.liquid.internal.render;

import org.jspecify.annotations.Nullable;

/** The variables of the loops and tags that are open at some point of a template, innermost first. */
public record Locals(String name, int slot, @Nullable Locals outer) {}
