package dev.liquid.internal.expr;

import dev.liquid.internal.value.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A comparison with a small integer, as in {@code stock > 0}. Numbers compare alike in every flavor. */
public record IntegerComparison(Relation general, int literal, boolean ifLess, boolean ifEqual, boolean ifGreater)
        implements Relation {
    private static final Set<String> NUMERIC = Set.of("==", "!=", "<>", "<", "<=", ">", ">=");

    /** Returns the faster form of a relation to its right side, if it has one. */
    public static Relation orElse(Relation general, String operator, Expr right) {
        if (!(NUMERIC.contains(operator)
                && right instanceof Constant constant
                && constant.value instanceof Long number
                && number == number.intValue())) {
            return general;
        }
        boolean unequal = operator.equals("!=");
        return new IntegerComparison(
                general,
                number.intValue(),
                unequal || operator.contains("<"),
                !unequal && operator.contains("="),
                unequal || operator.contains(">"));
    }

    @Override
    public boolean holds(@Nullable Object left, @Nullable Object right, Values values) {
        double number = left instanceof Integer small
                ? small
                : left instanceof Long large ? large : left instanceof Double real ? real : Double.NaN;
        return number < literal
                ? ifLess
                : number > literal ? ifGreater : number == literal ? ifEqual : general.holds(left, right, values);
    }
}
