package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.share.Shareable;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Comparisons;
import java.util.Arrays;
import java.util.List;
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
    public static final class Emptiness extends Condition implements Shareable {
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
            return holdsFor(value.evaluate(frame), frame);
        }

        @Override
        public Code<Object> fuse(Fuser fuser) {
            return fuser.value(value).then(this::holdsFor);
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(value, blank, expected);
        }

        private boolean holdsFor(@Nullable Object tested, Frame frame) {
            return (blank ? Comparisons.isBlank(tested, frame.values) : Comparisons.isEmpty(tested)) == expected;
        }
    }

    public static final class Comparison extends Condition implements Shareable {
        private final Expr left;
        private final String operator;
        private final Relation relation;
        private final Expr right;
        private final int offset;

        /** The relation must follow from the operator and the right side. The offset counts from {@link Frame#base}. */
        public Comparison(Expr left, String operator, Relation relation, Expr right, int offset) {
            this.left = left;
            this.operator = operator;
            this.relation = relation;
            this.right = right;
            this.offset = offset;
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(left, operator, right, offset);
        }

        @Override
        public boolean test(Frame frame) {
            return holds(relation, left.evaluate(frame), right.evaluate(frame), frame);
        }

        @Override
        public Code<Object> fuse(Fuser fuser) {
            Relation constant = relation;
            return fuser.value(left).join(fuser.value(right), (a, b, frame) -> holds(constant, a, b, frame));
        }

        private boolean holds(Relation meaning, @Nullable Object a, @Nullable Object b, Frame frame) {
            try {
                return meaning.holds(a, b, frame.values);
            } catch (Fault fault) {
                throw fault.at(frame.base + offset, 1);
            }
        }
    }

    /** Operands joined by {@code and} and {@code or}. They have no precedence, and group from the right. */
    public static final class Chain extends Condition implements Shareable {
        private final Expr[] operands;
        private final boolean[] followedByAnd;

        public Chain(Expr[] operands, boolean[] followedByAnd) {
            this.operands = operands;
            this.followedByAnd = followedByAnd;
        }

        @Override
        public List<? extends @Nullable Object> parts() {
            return List.of(Arrays.asList(operands), Arrays.toString(followedByAnd));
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

        @Override
        public Code<Object> fuse(Fuser fuser) {
            return fuser.admits(operands.length)
                    ? fuseFrom(0, fuser).then((last, frame) -> Comparisons.isTruthy(last))
                    : super.fuse(fuser);
        }

        private Code<Object> fuseFrom(int i, Fuser fuser) {
            Code<Object> operand = fuser.value(operands[i]);
            if (i == followedByAnd.length) {
                return operand;
            }
            boolean and = followedByAnd[i];
            return operand.continuedIf((value, frame) -> Comparisons.isTruthy(value) == and, fuseFrom(i + 1, fuser));
        }
    }
}
