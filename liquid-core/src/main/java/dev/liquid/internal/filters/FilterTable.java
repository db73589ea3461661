package dev.liquid.internal.filters;

import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where built-in filters are defined: each is a plain function of its input and at most two arguments. */
public final class FilterTable {
    /** The default of an argument that must be given. */
    public static final Object REQUIRED = new Object();

    @FunctionalInterface
    public interface NoArguments {
        @Nullable
        Object apply(@Nullable Object input, Values values);
    }

    @FunctionalInterface
    public interface OneArgument {
        @Nullable
        Object apply(@Nullable Object input, @Nullable Object argument, Values values);
    }

    @FunctionalInterface
    public interface TwoArguments {
        @Nullable
        Object apply(@Nullable Object input, @Nullable Object first, @Nullable Object second, Values values);
    }

    public final Map<String, FilterDefinition> filters = new HashMap<>();

    /** Returns Shopify's filters, with {@code raw} and {@code json}. */
    public static Map<String, FilterDefinition> standard() {
        FilterTable table = new FilterTable();
        ArrayFilters.addTo(table);
        CuttingFilters.addTo(table);
        DateFilter.addTo(table);
        EncodingFilters.addTo(table);
        HtmlFilters.addTo(table);
        MathFilters.addTo(table);
        ReplacingFilters.addTo(table);
        SelectingFilters.addTo(table);
        TextFilters.addTo(table);
        return table.filters;
    }

    public void add(String name, NoArguments filter) {
        define(name, arguments -> (input, frame) -> filter.apply(input, frame.values));
    }

    public void add(String name, @Nullable Object byDefault, OneArgument filter) {
        define(
                name,
                arguments -> {
                    Expr argument = arguments.get(0);
                    return (input, frame) -> filter.apply(input, argument.evaluate(frame), frame.values);
                },
                byDefault);
    }

    public void add(
            String name, @Nullable Object firstByDefault, @Nullable Object secondByDefault, TwoArguments filter) {
        define(
                name,
                arguments -> {
                    Expr first = arguments.get(0);
                    Expr second = arguments.get(1);
                    return (input, frame) ->
                            filter.apply(input, first.evaluate(frame), second.evaluate(frame), frame.values);
                },
                firstByDefault,
                secondByDefault);
    }

    /** The binding gets one expression for each default. A wrong count fails only when the filter is reached. */
    public void define(String name, Function<List<Expr>, FilterDefinition.Call> binding, @Nullable Object... defaults) {
        long required =
                Arrays.stream(defaults).filter(value -> value == REQUIRED).count();
        filters.put(name, written -> {
            List<Expr> arguments = new ArrayList<>(written.withTrailingHash());
            int given = arguments.size();
            if (given < required || given > defaults.length) {
                return (input, frame) -> {
                    throw wrongCount(name, given + 1, required + 1, defaults.length + 1L);
                };
            }
            for (int i = given; i < defaults.length; i++) {
                arguments.add(new Constant(defaults[i]));
            }
            return binding.apply(arguments);
        });
    }

    /** Shopify's message counts the input as an argument. */
    private static Fault wrongCount(String name, int given, long least, long most) {
        return Fault.of(
                "wrong number of arguments (given " + given + ", expected " + least + (most > least ? ".." + most : "")
                        + ")",
                () -> ", counting the input: " + takes(name, least - 1, most - 1));
    }

    static String takes(String name, long least, long most) {
        String count = most == 0
                ? "no"
                : most == Long.MAX_VALUE ? "at least " + least : least == most ? "" + least : least + " to " + most;
        return "'" + name + "' takes " + count
                + (Math.max(least, most == Long.MAX_VALUE ? 0 : most) == 1 && least == 1
                        ? " argument."
                        : " arguments.");
    }
}
