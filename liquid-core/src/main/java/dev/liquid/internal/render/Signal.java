package dev.liquid.internal.render;

/** How a node ended. */
public enum Signal {
    NEXT,
    BREAK,
    CONTINUE
}
