package dev.liquid.internal.filters;

import dev.liquid.internal.render.Constant;
import dev.liquid.internal.render.Expr;
import dev.liquid.internal.render.Render;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.time.Strftime;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Printing;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** {@code date}: Ruby's {@code strftime}. What is no date passes unchanged. */
final class DateFilter {
    private DateFilter() {}

    static void addTo(FilterTable table) {
        table.define(
                "date",
                arguments -> {
                    Expr format = arguments.get(0);
                    Strftime constant = format instanceof Constant literal && literal.value instanceof String pattern
                            ? compileIfValid(pattern)
                            : null;
                    return (input, frame) ->
                            date(input, Printing.text(format.evaluate(frame), frame.render), constant, frame.render);
                },
                FilterTable.REQUIRED);
    }

    private static @Nullable Strftime compileIfValid(String pattern) {
        try {
            return Strftime.compile(pattern);
        } catch (IllegalArgumentException invalid) {
            return null;
        }
    }

    private static @Nullable Object date(
            @Nullable Object input, String pattern, @Nullable Strftime compiled, Render render) {
        ZonedDateTime date = pattern.isEmpty() ? null : Dates.read(input, render);
        if (date == null) {
            return input;
        }
        if (input instanceof String) {
            // Reading a date is the dearest thing that a filter does with a short text.
            render.budget().work((long) Budget.ITEM * Budget.ITEM * 4);
        }
        if (compiled == null) {
            render.budget().checkSize((long) Budget.ITEM * pattern.length());
            render.budget().work((long) Budget.ITEM * pattern.length());
        }
        Strftime format = compiled != null ? compiled : compileIfValid(pattern);
        if (format == null) {
            throw Fault.of("invalid format: " + Strings.abbreviate(pattern));
        }
        return format(format, date, render);
    }

    static String format(Strftime format, ZonedDateTime date, Render render) {
        String text = format.format(date, render.engineLocale(), render.budget().largestValue());
        if (text == null) {
            throw render.budget().tooLarge();
        }
        return text;
    }
}
