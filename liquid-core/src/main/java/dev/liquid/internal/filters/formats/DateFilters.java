package dev.liquid.internal.filters.formats;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.text.Strings;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code local_date}, {@code local_time} and {@code from_epoch_millis}. */
public final class DateFilters {
    private static final Map<String, FormatStyle> STYLES = Map.of(
            "short",
            FormatStyle.SHORT,
            "medium",
            FormatStyle.MEDIUM,
            "long",
            FormatStyle.LONG,
            "full",
            FormatStyle.FULL);
    private static final int LONGEST_PATTERN = 200;
    private static final long MOST_MILLIS =
            Instant.parse("9999-12-31T23:59:59.999Z").toEpochMilli();

    @LiquidFilter(
            description = "Writes a date in the reader's language and zone: short, medium, long, full or by a pattern.",
            example = "{{ '2025-03-09' | local_date: 'long' }}",
            output = "March 9, 2025")
    public String localDate(
            @Nullable Object value,
            Optional<String> format,
            @Keyword("time") Optional<String> time,
            @Keyword("zone") Optional<String> zone,
            RenderContext context) {
        String date = format.orElse("medium");
        if (time.isPresent()) {
            return format(
                    value,
                    DateTimeFormatter.ofLocalizedDateTime(style(date, context), style(time.get(), context)),
                    zone,
                    context);
        }
        FormatStyle style = STYLES.get(date);
        return format(
                value,
                style == null ? pattern(date, context) : DateTimeFormatter.ofLocalizedDate(style),
                zone,
                context);
    }

    @LiquidFilter(
            description = "Writes a time in the reader's language and zone: short, medium, long, full or by a pattern.",
            example = "{{ '2025-03-09T12:00Z' | local_time: 'HH:mm', zone: 'Asia/Tokyo' }}",
            output = "21:00")
    public String localTime(
            @Nullable Object value,
            Optional<String> format,
            @Keyword("zone") Optional<String> zone,
            RenderContext context) {
        String time = format.orElse("short");
        FormatStyle style = STYLES.get(time);
        return format(
                value,
                style == null ? pattern(time, context) : DateTimeFormatter.ofLocalizedTime(style),
                zone,
                context);
    }

    @LiquidFilter(
            description = "Reads a number of milliseconds since 1970 as a date.",
            example = "{{ 1741521600000 | from_epoch_millis | date: '%Y-%m-%d' }}",
            output = "2025-03-09")
    public @Nullable Instant fromEpochMillis(@Nullable Object millis, RenderContext context) {
        if (DateInput.isAbsent(millis)) {
            return null;
        }
        // A double is exact for every date, and costs nothing for a number with a huge exponent.
        double count = Objects.requireNonNull(context.convert(millis, BigDecimal.class))
                .doubleValue();
        if (Math.abs(count) > MOST_MILLIS) {
            throw context.fail("This many milliseconds lie past the year 9999. Are they microseconds or nanoseconds?");
        }
        return Instant.ofEpochMilli((long) Math.floor(count));
    }

    private static String format(
            @Nullable Object value, DateTimeFormatter formatter, Optional<String> zoneName, RenderContext context) {
        ZoneId zone = Objects.requireNonNullElse(DateInput.zone(zoneName), context.zone());
        if (DateInput.isAbsent(value)) {
            return "";
        }
        TemporalAccessor date = value instanceof LocalTime time
                ? time
                : DateInput.read(value, zone, context).time().withZoneSameInstant(zone);
        try {
            return formatter.withLocale(context.locale()).format(date);
        } catch (DateTimeException e) {
            throw context.fail("Cannot show " + date + " in this format: " + e.getMessage());
        }
    }

    private static FormatStyle style(String name, RenderContext context) {
        FormatStyle style = STYLES.get(name);
        if (style == null) {
            throw context.fail("With time:, both styles must be short, medium, long or full, but one is '"
                    + Strings.abbreviate(name) + "'");
        }
        return style;
    }

    private static DateTimeFormatter pattern(String pattern, RenderContext context) {
        if (pattern.length() > LONGEST_PATTERN) {
            throw context.fail("A date pattern can have at most " + LONGEST_PATTERN + " characters");
        }
        String expected = "'" + pattern + "' is not short, medium, long, full or a pattern such as 'd MMMM y'";
        if (pattern.contains("%")) {
            throw context.fail(expected + ". Patterns with % are for the date filter");
        }
        try {
            return DateTimeFormatter.ofPattern(pattern, context.locale());
        } catch (IllegalArgumentException e) {
            throw context.fail(expected + ": " + e.getMessage());
        }
    }
}
