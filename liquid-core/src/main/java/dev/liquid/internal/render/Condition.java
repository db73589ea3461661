package dev.liquid.internal.render;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Comparisons;

/** An expression that is true or false. */
public abstract class Condition extends Expr {
    @Override
    public abstract boolean test(Frame frame);

    @Override
    public final Object evaluate(Frame frame) {
        return test(frame);
    }

    /** {@code value == blank} or {@code value == empty}. */
    public static final class Emptiness extends Condition {
        private final Expr value;
        private final boolean blank;
        private final boolean expected;

        public Emptiness(Expr value, boolean blank, boolean expected) {
            this.value = value;
            this.blank = blank;
            this.expected = expected;
        }

        @Override
        public boolean test(Frame frame) {
            Object tested = value.evaluate(frame);
            return (blank ? Comparisons.isBlank(tested, frame.render) : Comparisons.isEmpty(tested)) == expected;
        }
    }

    public static final class Comparison extends Condition {
        private final Expr left;
        private final Relation relation;
        private final Expr right;
        private final int offset;

        public Comparison(Expr left, Relation relation, Expr right, int offset) {
            this.left = left;
            this.relation = relation;
            this.right = right;
            this.offset = offset;
        }

        @Override
        public boolean test(Frame frame) {
            Object a = left.evaluate(frame);
            Object b = right instanceof Constant constant ? constant.value : right.evaluate(frame);
            try {
                return relation.holds(a, b, frame.render);
            } catch (Fault fault) {
                throw fault.at(offset, 1);
            }
        }
    }

    /** Operands joined by {@code and} and {@code or}. They have no precedence, and group from the right. */
    public static final class Chain extends Condition {
        private final Expr[] operands;
        private final boolean[] followedByAnd;

        public Chain(Expr[] operands, boolean[] followedByAnd) {
            this.operands = operands;
            this.followedByAnd = followedByAnd;
        }

        @Override
        public boolean test(Frame frame) {
            for (int i = 0; ; i++) {
                boolean result = operands[i].test(frame);
                if (i == followedByAnd.length || result != followedByAnd[i]) {
                    return result;
                }
            }
        }
    }
}
