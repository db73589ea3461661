package dev.liquid.internal.render;

import org.jspecify.annotations.Nullable;

/** A literal. */
public final class Constant extends Expr {
    public static final Constant NIL = new Constant(null);

    public final @Nullable Object value;

    public Constant(@Nullable Object value) {
        this.value = value;
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        return value;
    }
}
