package dev.liquid.internal.runtime;

/** How a node ended. */
public enum Signal {
    NEXT,
    BREAK,
    CONTINUE
}
