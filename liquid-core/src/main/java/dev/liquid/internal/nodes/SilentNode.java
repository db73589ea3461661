package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;

/** A node that prints nothing and has no body that prints. */
public abstract class SilentNode extends Node {
    protected SilentNode(Location location) {
        super(location);
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at;
    }

    @Override
    public final boolean isBlank() {
        return true;
    }
}
