package dev.liquid.internal.runtime;

import dev.liquid.internal.plan.Plans;

/**
 * A body that runs in a frame of its own, and can be printed in any context: a template, a block, or the body of an
 * application's tag. It is bound once, and gets a plan for each context.
 */
public final class Fragment {
    public final Body body;
    public final Plans plans;

    /** Threads may race to count, and a lost count does no harm. */
    private int renders;

    public Fragment(Body body, Plans plans) {
        this.body = body;
        this.plans = plans;
    }

    /** Counts a render, and returns whether there have been this many before it. */
    public boolean countRender(int enough) {
        if (renders >= enough) {
            return true;
        }
        renders++;
        return false;
    }
}
