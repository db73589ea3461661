package dev.liquid.internal.render;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Comparisons;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
            return holdsFor(left.evaluate(frame), frame);
        }

        private boolean holdsFor(@Nullable Object a, Frame frame) {
            Object b = right instanceof Constant constant ? constant.value : right.evaluate(frame);
            try {
                return relation.holds(a, b, frame.render);
            } catch (Fault fault) {
                throw fault.at(offset, 1);
            }
        }
    }

    /** A comparison with a small integer, as in {@code stock > 0}. Numbers compare alike in every flavor. */
    public static final class WithInteger extends Condition {
        private final Comparison general;
        private final int literal;
        private final boolean ifLess;
        private final boolean ifEqual;
        private final boolean ifGreater;

        private WithInteger(Comparison general, String operator, int literal) {
            this.general = general;
            this.literal = literal;
            ifLess = operator.contains("<") || operator.equals("!=");
            ifEqual = operator.contains("=") && !operator.equals("!=");
            ifGreater = operator.contains(">") || operator.equals("!=");
        }

        /** Returns the faster form of a comparison, if it has one. */
        public static Condition orElse(Comparison general, String operator) {
            boolean numeric = Set.of("==", "!=", "<>", "<", "<=", ">", ">=").contains(operator);
            return numeric
                            && general.right instanceof Constant constant
                            && constant.value instanceof Long number
                            && number == number.intValue()
                    ? new WithInteger(general, operator, number.intValue())
                    : general;
        }

        @Override
        public boolean test(Frame frame) {
            Object value =
                    general.left instanceof Reads.Member member ? member.evaluate(frame) : general.left.evaluate(frame);
            double number = value instanceof Integer small
                    ? small
                    : value instanceof Long large ? large : value instanceof Double real ? real : Double.NaN;
            return number < literal
                    ? ifLess
                    : number > literal ? ifGreater : number == literal ? ifEqual : general.holdsFor(value, frame);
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
