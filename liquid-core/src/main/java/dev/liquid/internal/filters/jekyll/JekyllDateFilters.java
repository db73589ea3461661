package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.expr.PlainCall;
import dev.liquid.internal.filters.FilterTable;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.time.Strftime;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Jekyll's fixed date formats. They print in English and in the render's zone, and refuse what is no date. */
final class JekyllDateFilters {
    private static final Strftime XML_SCHEMA = Strftime.compile("%Y-%m-%dT%H:%M:%S%:z");
    private static final Strftime RFC_822 = Strftime.compile("%a, %d %b %Y %H:%M:%S %z");

    private JekyllDateFilters() {}

    static void addTo(FilterTable table) {
        table.filter("date_to_xmlschema", Takes.DATE, Gives.TEXT)
                .help(
                        "Writes a date as ISO 8601 does.",
                        "{{ '2024-03-01' | date_to_xmlschema }}",
                        "2024-03-01T00:00:00+00:00")
                .is((input, values) -> format(input, date -> XML_SCHEMA, values));
        table.filter("date_to_rfc822", Takes.DATE, Gives.TEXT)
                .help(
                        "Writes a date as feeds do.",
                        "{{ '2024-03-01' | date_to_rfc822 }}",
                        "Fri, 01 Mar 2024 00:00:00 +0000")
                .is((input, values) -> format(input, date -> RFC_822, values));
        table.filter("date_to_string", Takes.DATE, Gives.TEXT)
                .optional("type", Takes.TEXT, null)
                .optional("style", Takes.TEXT, null)
                .help(
                        "Writes a date with a short month.",
                        "{{ '2024-03-01' | date_to_string: 'ordinal', 'US' }}",
                        "Mar 1st, 2024")
                .is(withMonth("%b"));
        table.filter("date_to_long_string", Takes.DATE, Gives.TEXT)
                .optional("type", Takes.TEXT, null)
                .optional("style", Takes.TEXT, null)
                .help(
                        "Writes a date with the month in full.",
                        "{{ '2024-03-01' | date_to_long_string }}",
                        "01 March 2024")
                .is(withMonth("%B"));
    }

    private static PlainCall.TwoArguments withMonth(String month) {
        Strftime plain = Strftime.compile("%d " + month + " %Y");
        return (input, type, style, values) -> format(
                input,
                date -> {
                    if (!Comparisons.equal(type, "ordinal", values)) {
                        return plain;
                    }
                    String day = ordinal(date.getDayOfMonth());
                    return Strftime.compile(
                            Comparisons.equal(style, "US", values)
                                    ? month + " " + day + ", %Y"
                                    : day + " " + month + " %Y");
                },
                values);
    }

    private static String ordinal(int day) {
        int last = day / 10 == 1 ? 0 : day % 10;
        return day + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    private static @Nullable Object format(
            @Nullable Object input, Function<ZonedDateTime, Strftime> formatFor, Values values) {
        if (input == null || (Comparisons.isText(input) && Comparisons.isEmpty(input))) {
            return input;
        }

        ZonedDateTime date = inZone(Dates.read(input, values), values.zone());
        if (date == null) {
            throw Fault.of("Invalid Date: " + Printing.describe(input) + " is not a valid datetime.");
        }
        return Objects.requireNonNull(formatFor.apply(date).format(date, Locale.ENGLISH, Integer.MAX_VALUE));
    }

    private static @Nullable ZonedDateTime inZone(@Nullable ZonedDateTime date, ZoneId zone) {
        try {
            return date == null ? null : date.withZoneSameInstant(zone);
        } catch (DateTimeException outOfRange) {
            return null;
        }
    }
}
