package dev.liquid.internal.expr;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** What a comparison operator means. */
@FunctionalInterface
public interface Relation {
    boolean holds(@Nullable Object left, @Nullable Object right, Values values);

    /** Returns Shopify's meaning. The lax syntax lets any word through, which fails only when it is reached. */
    static Relation of(String operator) {
        return switch (operator) {
            case "==" -> Comparisons::equal;
            case "!=", "<>" -> (a, b, values) -> !Comparisons.equal(a, b, values);
            case "<" -> (a, b, values) -> Comparisons.orderOrFail(a, b, values) == -1;
            case ">" -> (a, b, values) -> Comparisons.orderOrFail(a, b, values) == 1;
            case "<=" ->
                (a, b, values) -> {
                    int order = Comparisons.orderOrFail(a, b, values);
                    return order == -1 || order == 0;
                };
            case ">=" -> (a, b, values) -> Comparisons.orderOrFail(a, b, values) >= 0;
            case "contains" -> Comparisons::contains;
            default ->
                (a, b, values) -> {
                    throw Fault.of("Unknown operator " + Strings.abbreviate(operator));
                };
        };
    }
}
