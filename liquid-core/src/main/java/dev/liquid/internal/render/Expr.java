package dev.liquid.internal.render;

import dev.liquid.internal.value.Comparisons;
import org.jspecify.annotations.Nullable;

/** A bound expression. It returns an adapted value. */
public abstract class Expr {
    public abstract @Nullable Object evaluate(Frame frame);

    public boolean test(Frame frame) {
        return Comparisons.isTruthy(evaluate(frame));
    }

    /** Returns code that does just what {@link #evaluate} does. */
    public Code<Object> fuse(Fuser fuser) {
        return Code.of(this::evaluate);
    }

    /** Returns the node that prints this expression. */
    public Node printedAt(Site site) {
        return new Print(site, this);
    }
}
