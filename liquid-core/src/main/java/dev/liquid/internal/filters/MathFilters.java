package dev.liquid.internal.filters;

import dev.liquid.internal.render.Render;
import dev.liquid.internal.value.Arithmetic;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Numbers;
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
                    (input, operand, render) ->
                            operation.apply(number(input, render), number(operand, render), render.budget()));
        }
        table.add("abs", (input, render) -> Arithmetic.abs(number(input, render), render.budget()));
        table.add(
                "ceil",
                (input, render) -> Arithmetic.toInteger(number(input, render), RoundingMode.CEILING, render.budget()));
        table.add(
                "floor",
                (input, render) -> Arithmetic.toInteger(number(input, render), RoundingMode.FLOOR, render.budget()));
        table.add("round", 0, MathFilters::round);
        table.add("at_least", FilterTable.REQUIRED, (input, bound, render) -> bounded(input, bound, 1, render));
        table.add("at_most", FilterTable.REQUIRED, (input, bound, render) -> bounded(input, bound, -1, render));
    }

    private static Number number(@Nullable Object value, Render render) {
        return Numbers.operand(value, render.budget());
    }

    private static Number round(@Nullable Object input, @Nullable Object places, Render render) {
        long count = Numbers.saturate(Arithmetic.toInteger(number(places, render), RoundingMode.DOWN, render.budget()));
        return Arithmetic.round(number(input, render), count, render.budget());
    }

    private static Number bounded(@Nullable Object input, @Nullable Object limit, int side, Render render) {
        Number value = number(input, render);
        Number bound = number(limit, render);
        return Arithmetic.result(Comparisons.compareNumbers(bound, value, render.budget()) == side ? bound : value);
    }
}
