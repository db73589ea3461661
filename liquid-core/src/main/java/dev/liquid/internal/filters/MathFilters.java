package dev.liquid.internal.filters;

import dev.liquid.internal.value.Arithmetic;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Values;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The filters over {@link Arithmetic}. */
final class MathFilters {
    private MathFilters() {}

    static void addTo(FilterTable table) {
        for (Arithmetic operation : Arithmetic.values()) {
            table.add(
                    operation.name().toLowerCase(Locale.ROOT),
                    FilterTable.REQUIRED,
                    (input, operand, values) ->
                            operation.apply(number(input, values), number(operand, values), values.budget()));
        }
        table.add("abs", (input, values) -> Arithmetic.abs(number(input, values), values.budget()));
        table.add(
                "ceil",
                (input, values) -> Arithmetic.toInteger(number(input, values), RoundingMode.CEILING, values.budget()));
        table.add(
                "floor",
                (input, values) -> Arithmetic.toInteger(number(input, values), RoundingMode.FLOOR, values.budget()));
        table.add("round", 0, MathFilters::round);
        table.add("at_least", FilterTable.REQUIRED, (input, bound, values) -> bounded(input, bound, 1, values));
        table.add("at_most", FilterTable.REQUIRED, (input, bound, values) -> bounded(input, bound, -1, values));
    }

    private static Number number(@Nullable Object value, Values values) {
        return Numbers.operand(value, values.budget());
    }

    private static Number round(@Nullable Object input, @Nullable Object places, Values values) {
        long count = Numbers.saturate(Arithmetic.toInteger(number(places, values), RoundingMode.DOWN, values.budget()));
        return Arithmetic.round(number(input, values), count, values.budget());
    }

    private static Number bounded(@Nullable Object input, @Nullable Object limit, int side, Values values) {
        Number value = number(input, values);
        Number bound = number(limit, values);
        return Arithmetic.result(Comparisons.compareNumbers(bound, value, values.budget()) == side ? bound : value);
    }
}
