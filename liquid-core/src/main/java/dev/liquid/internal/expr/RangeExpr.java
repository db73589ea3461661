package dev.liquid.internal.expr;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.Numbers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** {@code (from..to)} with an end that is computed. */
public final class RangeExpr extends Expr {
    private final Expr from;
    private final Expr to;

    public RangeExpr(Expr from, Expr to) {
        this.from = from;
        this.to = to;
    }

    @Override
    public Object evaluate(Frame frame) {
        Budget budget = frame.render.budget();
        return new IntRange(end(from.evaluate(frame), budget), end(to.evaluate(frame), budget));
    }

    private static long end(@Nullable Object value, Budget budget) {
        Object integer = value == null || Comparisons.isText(value) ? Numbers.truncated(value, budget) : value;
        if (integer instanceof BigInteger) {
            throw Fault.limit(Limit.STEPS, budget.limits().steps());
        }
        return Numbers.integerArgument(integer, budget);
    }
}
