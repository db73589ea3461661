package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code local_date} and {@code local_time}. */
final class DateFilters {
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

    @LiquidFilter
    public String localDate(
            @Nullable Object value,
            Optional<String> format,
            @Keyword("time") Optional<String> time,
            RenderContext context) {
        String date = format.orElse("medium");
        if (time.isPresent()) {
            return format(
                    value,
                    DateTimeFormatter.ofLocalizedDateTime(style(date, context), style(time.get(), context)),
                    context);
        }
        FormatStyle style = STYLES.get(date);
        return format(
                value, style == null ? pattern(date, context) : DateTimeFormatter.ofLocalizedDate(style), context);
    }

    @LiquidFilter
    public String localTime(@Nullable Object value, Optional<String> format, RenderContext context) {
        String time = format.orElse("short");
        FormatStyle style = STYLES.get(time);
        return format(
                value, style == null ? pattern(time, context) : DateTimeFormatter.ofLocalizedTime(style), context);
    }

    /** Returns any date of a template as the reader's clock shows it. */
    static ZonedDateTime inReadersZone(Object value, RenderContext context) {
        return Objects.requireNonNull(context.convert(value, ZonedDateTime.class))
                .withZoneSameInstant(context.zone());
    }

    private static String format(@Nullable Object value, DateTimeFormatter formatter, RenderContext context) {
        if (value == null || (value instanceof CharSequence text && text.isEmpty())) {
            return "";
        }
        TemporalAccessor date = value instanceof LocalTime time ? time : inReadersZone(value, context);
        try {
            return formatter.withLocale(context.locale()).format(date);
        } catch (DateTimeException e) {
            throw context.fail("Cannot show " + date + " in this format: " + e.getMessage());
        }
    }

    private static FormatStyle style(String name, RenderContext context) {
        FormatStyle style = STYLES.get(name);
        if (style == null) {
            throw context.fail(
                    "With time:, both styles must be short, medium, long or full, but one is '" + name + "'");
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
