package dev.liquid.internal.plan;

import dev.liquid.internal.escape.EscapeContext;

/** A node or a body, as the planner sees it. */
@FunctionalInterface
public interface Plannable {
    /** Tells the planner what it prints, and returns the context after it. */
    EscapeContext plan(Planner planner, EscapeContext at);
}
