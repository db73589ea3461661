package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;

/** An output or a tag, ready to render. Nodes are shared by all renders, which keep their state in a {@link Frame}. */
public abstract class Node {
    public final Site site;

    protected Node(Site site) {
        this.site = site;
    }

    public abstract Signal render(Frame frame);

    /** Returns code that does just what {@link #render} does. Only the nodes that hot templates abound in need their own. */
    public Code<Signal> fuse(Fuser fuser) {
        return Code.of(this::render);
    }

    /** Tells the planner what the node prints, and returns the place in the page after it. */
    public abstract Place plan(Planner planner, Place at);

    /** Whether it never prints. Shopify drops the space in a block of such nodes, and their inline errors. */
    public boolean isBlank() {
        return false;
    }
}
