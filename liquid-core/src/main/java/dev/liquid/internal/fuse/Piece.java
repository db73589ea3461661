package dev.liquid.internal.fuse;

import dev.liquid.internal.runtime.Frame;

/** A few steps of a hot body, in a hidden class of their own. It is no interface, because that would be slower to call. */
public abstract class Piece {
    protected Piece() {}

    /** Returns a {@link Signal}. */
    public abstract Object run(Frame frame);
}
