package dev.liquid.internal.filters;

import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.time.Strftime;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** {@code date}: Ruby's {@code strftime}. What is no date passes unchanged. */
final class DateFilter {
    private DateFilter() {}

    static void addTo(FilterTable table) {
        table.filter("date", Takes.DATE, Gives.TEXT_OR_INPUT)
                .required("format", Takes.TEXT)
                .help("Writes a date in a format.", "{{ '2024-03-05' | date: '%-d %B %Y' }}", "5 March 2024")
                .binds(arguments -> {
                    Expr format = arguments.get(0);
                    Strftime constant = format instanceof Constant literal && literal.value instanceof String pattern
                            ? compileIfValid(pattern)
                            : null;
                    return (input, frame) -> date(
                            input, Printing.markedText(format.evaluate(frame), frame.values), constant, frame.values);
                });
    }

    private static @Nullable Strftime compileIfValid(String pattern) {
        try {
            return Strftime.compile(pattern);
        } catch (IllegalArgumentException invalid) {
            return null;
        }
    }

    private static @Nullable Object date(
            @Nullable Object input, CharSequence written, @Nullable Strftime compiled, Values values) {
        String pattern = written.toString();
        ZonedDateTime date = pattern.isEmpty() ? null : Dates.read(input, values);
        if (date == null) {
            return input;
        }
        if (compiled == null) {
            // Each character of the pattern can become a directive.
            long size = (long) Budget.ITEM * pattern.length();
            values.budget().checkSize(size);
            values.budget().work(size);
        }
        Strftime format = compiled != null ? compiled : compileIfValid(pattern);
        if (format == null) {
            throw Fault.of("invalid format: " + Strings.abbreviate(pattern));
        }
        String text = format(format, date, values);
        if (!(written instanceof Marked marked) || marked.isInert()) {
            return text;
        }
        // A date adds only words and numbers, so the tags and references in the result are the format's.
        if (Marks.isAuthors(marked) && (pattern.contains("<") || pattern.contains("&"))) {
            return new Marked(Mark.AUTHOR, text);
        }
        return marked.isSealed() ? new Marked(Mark.of(Mark.Kind.DERIVED).seal(), text) : text;
    }

    static String format(Strftime format, ZonedDateTime date, Values values) {
        String text = format.format(date, values.engineLocale(), values.budget().largestValue());
        if (text == null) {
            throw values.budget().tooLarge();
        }
        return text;
    }
}
