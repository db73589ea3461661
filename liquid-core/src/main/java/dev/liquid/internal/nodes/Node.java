package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fusable;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Plannable;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;

/** An output or a tag, ready to render. Nodes are shared by all renders, which keep their state in a {@link Frame}. */
public abstract class Node implements Plannable, Fusable<Signal> {
    public final Location location;

    protected Node(Location location) {
        this.location = location;
    }

    public abstract Signal render(Frame frame);

    /** Only the nodes that are common in hot templates need code of their own. */
    @Override
    public Code<Signal> fuse(Fuser fuser) {
        return call();
    }

    @Override
    public final Code<Signal> call() {
        return Code.of(this::render);
    }

    /** Tells a check what it would print or call here, as far as that is known without a render. */
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {}

    /** Whether it never prints. Shopify drops the space in a block of such nodes, and their inline errors. */
    public boolean isBlank() {
        return false;
    }
}
