package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fusable;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.value.Comparisons;
import org.jspecify.annotations.Nullable;

/** A bound expression. It returns an adapted value. */
public abstract class Expr implements Fusable<Object> {
    public abstract @Nullable Object evaluate(Frame frame);

    public boolean test(Frame frame) {
        return Comparisons.isTruthy(evaluate(frame));
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        return call();
    }

    @Override
    public final Code<Object> call() {
        return Code.of(this::evaluate);
    }
}
