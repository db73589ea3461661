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

    /** Evaluates an operand. Most are members or literals, and a test for their classes is cheaper than a virtual call. */
    public static @Nullable Object valueOf(Expr operand, Frame frame) {
        if (operand instanceof Reads.Member member) {
            return member.evaluate(frame);
        }
        return operand.getClass() == Constant.class ? ((Constant) operand).value : operand.evaluate(frame);
    }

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
