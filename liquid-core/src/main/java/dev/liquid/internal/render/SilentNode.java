package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;

/** A node that prints nothing and has no body that prints. */
public abstract class SilentNode extends Node {
    protected SilentNode(Site site) {
        super(site);
    }

    @Override
    public Place plan(Planner planner, Place at) {
        return at;
    }

    @Override
    public final boolean isBlank() {
        return true;
    }
}
