package dev.liquid.internal.expr;

import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.math.BigDecimal;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Liqp's comparisons, in which mixed types are converted and never an error. */
public final class LooseRelations {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)");

    /** Liqp takes numbers this close for equal, to forgive the rounding of floats. */
    private static final double TOLERANCE = 1e-11;

    private LooseRelations() {}

    public static Relation of(String operator) {
        return switch (operator) {
            case "==" -> LooseRelations::equal;
            case "!=", "<>" -> (a, b, values) -> !equal(a, b, values);
            case "<" -> ordered(order -> order < 0);
            case "<=" -> ordered(order -> order <= 0);
            case ">" -> ordered(order -> order > 0);
            case ">=" -> ordered(order -> order >= 0);
            default -> Relation.of(operator);
        };
    }

    private static boolean equal(@Nullable Object left, @Nullable Object right, Values values) {
        Object a = beside(right, left, values);
        Object b = beside(left, right, values);
        if (Comparisons.equal(a, b, values) || (Comparisons.isEmpty(a) && Comparisons.isEmpty(b))) {
            return true;
        }
        return a instanceof Number x
                && b instanceof Number y
                && (a instanceof Double || b instanceof Double)
                && Math.abs(x.doubleValue() - y.doubleValue()) < TOLERANCE;
    }

    private static Relation ordered(IntPredicate test) {
        return (left, right, values) -> {
            Object a = ranked(left);
            Object b = ranked(right);
            int order = Comparisons.order(beside(b, a, values), beside(a, b, values), values);
            return order != Comparisons.UNORDERED && test.test(order);
        };
    }

    /** Nil and false rank as 0, and true as 1. */
    private static Object ranked(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return Comparisons.isTruthy(value) ? 1 : 0;
        }
        return value;
    }

    /** Beside a number, text that spells one is that number. */
    private static @Nullable Object beside(@Nullable Object other, @Nullable Object value, Values values) {
        if (value == null || !Comparisons.isText(value) || !Numbers.isNumber(other)) {
            return value;
        }
        values.budget().work(Weight.of(value));
        String text = Strings.strip(value.toString());
        if (!NUMBER.matcher(text).matches()) {
            return value;
        }
        values.budget().checkDigits(text.length());
        return other instanceof Double ? (Object) Double.valueOf(text) : new BigDecimal(text);
    }
}
