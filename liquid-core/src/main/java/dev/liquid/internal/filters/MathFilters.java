package dev.liquid.internal.filters;

import dev.liquid.internal.expr.PlainCall;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.value.Arithmetic;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Values;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The filters over {@link Arithmetic}. */
final class MathFilters {
    private MathFilters() {}

    static void addTo(FilterTable table) {
        table.filter("plus", Takes.NUMBER, Gives.NUMBER)
                .required("number", Takes.NUMBER)
                .help("Adds a number.", "{{ 4 | plus: 2 }}", "6")
                .is(operation(Arithmetic.PLUS));
        table.filter("minus", Takes.NUMBER, Gives.NUMBER)
                .required("number", Takes.NUMBER)
                .help("Subtracts a number.", "{{ 4 | minus: 1 }}", "3")
                .is(operation(Arithmetic.MINUS));
        table.filter("times", Takes.NUMBER, Gives.NUMBER)
                .required("factor", Takes.NUMBER)
                .help("Multiplies by a number.", "{{ 3 | times: 1.5 }}", "4.5")
                .is(operation(Arithmetic.TIMES));
        table.filter("divided_by", Takes.NUMBER, Gives.NUMBER)
                .required("divisor", Takes.NUMBER)
                .help("Divides by a number. Two whole numbers round down.", "{{ 7 | divided_by: 2.0 }}", "3.5")
                .is(operation(Arithmetic.DIVIDED_BY));
        table.filter("modulo", Takes.NUMBER, Gives.NUMBER)
                .required("divisor", Takes.NUMBER)
                .help("Gives what is left after dividing.", "{{ 7 | modulo: 3 }}", "1")
                .is(operation(Arithmetic.MODULO));
        table.filter("abs", Takes.NUMBER, Gives.NUMBER)
                .help("Drops the minus sign.", "{{ -2 | abs }}", "2")
                .is((input, values) -> Arithmetic.abs(number(input, values), values.budget()));
        table.filter("ceil", Takes.NUMBER, Gives.NUMBER)
                .help("Rounds up to a whole number.", "{{ 1.2 | ceil }}", "2")
                .is((input, values) ->
                        Arithmetic.toInteger(number(input, values), RoundingMode.CEILING, values.budget()));
        table.filter("floor", Takes.NUMBER, Gives.NUMBER)
                .help("Rounds down to a whole number.", "{{ 1.8 | floor }}", "1")
                .is((input, values) ->
                        Arithmetic.toInteger(number(input, values), RoundingMode.FLOOR, values.budget()));
        table.filter("round", Takes.NUMBER, Gives.NUMBER)
                .optional("places", Takes.NUMBER, 0)
                .help("Rounds to a number of decimal places.", "{{ 1.236 | round: 2 }}", "1.24")
                .is(MathFilters::round);
        table.filter("at_least", Takes.NUMBER, Gives.NUMBER)
                .required("minimum", Takes.NUMBER)
                .help("Raises a number to a minimum.", "{{ 2 | at_least: 5 }}", "5")
                .is((input, bound, values) -> bounded(input, bound, 1, values));
        table.filter("at_most", Takes.NUMBER, Gives.NUMBER)
                .required("maximum", Takes.NUMBER)
                .help("Lowers a number to a maximum.", "{{ 9 | at_most: 5 }}", "5")
                .is((input, bound, values) -> bounded(input, bound, -1, values));
    }

    private static PlainCall.OneArgument operation(Arithmetic operation) {
        return (input, operand, values) ->
                operation.apply(number(input, values), number(operand, values), values.budget());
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
