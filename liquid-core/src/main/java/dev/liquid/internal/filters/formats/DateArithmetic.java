package dev.liquid.internal.filters.formats;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.time.DateReading;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code date_add} and {@code date_subtract}. Days and longer units follow the calendar, and hours the time that passes. */
public final class DateArithmetic {
    private static final int LAST_YEAR = 9999;

    @LiquidFilter(
            description = "Moves a date forward by years, months, weeks, days, hours or minutes.",
            example = "{{ '2025-01-31' | date_add: months: 1 }}",
            output = "2025-02-28")
    public @Nullable Temporal dateAdd(
            @Nullable Object date,
            @Keyword("years") Optional<Integer> years,
            @Keyword("months") Optional<Integer> months,
            @Keyword("weeks") Optional<Integer> weeks,
            @Keyword("days") Optional<Integer> days,
            @Keyword("hours") Optional<Integer> hours,
            @Keyword("minutes") Optional<Integer> minutes,
            @Keyword("zone") Optional<String> zone,
            RenderContext context) {
        return move(date, new Amount(1, years, months, weeks, days, hours, minutes), DateInput.zone(zone), context);
    }

    @LiquidFilter(
            description = "Moves a date back by years, months, weeks, days, hours or minutes.",
            example = "{{ '2025-03-01' | date_subtract: days: 1 }}",
            output = "2025-02-28")
    public @Nullable Temporal dateSubtract(
            @Nullable Object date,
            @Keyword("years") Optional<Integer> years,
            @Keyword("months") Optional<Integer> months,
            @Keyword("weeks") Optional<Integer> weeks,
            @Keyword("days") Optional<Integer> days,
            @Keyword("hours") Optional<Integer> hours,
            @Keyword("minutes") Optional<Integer> minutes,
            @Keyword("zone") Optional<String> zone,
            RenderContext context) {
        return move(date, new Amount(-1, years, months, weeks, days, hours, minutes), DateInput.zone(zone), context);
    }

    private record Amount(
            int sign,
            Optional<Integer> years,
            Optional<Integer> months,
            Optional<Integer> weeks,
            Optional<Integer> days,
            Optional<Integer> hours,
            Optional<Integer> minutes) {
        boolean isMissing() {
            return Stream.of(years, months, weeks, days, hours, minutes).allMatch(Optional::isEmpty);
        }

        boolean hasDays() {
            return weeks.isPresent() || days.isPresent();
        }

        boolean hasTime() {
            return hours.isPresent() || minutes.isPresent();
        }

        Period onCalendar() {
            return Period.of(years.orElse(0), months.orElse(0), days.orElse(0))
                    .plus(Period.ofWeeks(weeks.orElse(0)))
                    .multipliedBy(sign);
        }

        Duration elapsed() {
            return Duration.ofHours(hours.orElse(0))
                    .plusMinutes(minutes.orElse(0))
                    .multipliedBy(sign);
        }
    }

    private static @Nullable Temporal move(
            @Nullable Object date, Amount amount, @Nullable ZoneId zone, RenderContext context) {
        if (DateInput.isAbsent(date)) {
            return null;
        }
        if (amount.isMissing()) {
            throw context.fail("A date needs a number to move by, as in days: 3. The units are years, months, weeks, "
                    + "days, hours and minutes");
        }
        try {
            if (date instanceof LocalTime || date instanceof OffsetTime) {
                if (!amount.onCalendar().isZero()) {
                    throw context.fail(date + " is a time without a date, so only hours and minutes can move it");
                }
                return ((Temporal) date).plus(amount.elapsed());
            }
            DateReading start = DateInput.read(date, zone != null ? zone : context.zone(), context);
            ZonedDateTime end = start.time()
                    .withZoneSameInstant(zone != null ? zone : calendarOf(date, context))
                    .plus(amount.onCalendar())
                    .plus(amount.elapsed());
            if (Math.abs(end.getYear()) > LAST_YEAR) {
                throw tooFar(context);
            }
            return switch (start.kind()) {
                case MOMENT -> end;
                case LOCAL -> local(end, zone);
                case DAY -> amount.hasTime() ? local(end, zone) : day(date, amount, end);
            };
        } catch (DateTimeException | ArithmeticException outOfRange) {
            throw tooFar(context);
        }
    }

    private static RuntimeException tooFar(RenderContext context) {
        return context.fail("A date cannot move past the year " + LAST_YEAR + ", or before -" + LAST_YEAR);
    }

    /** A bare offset knows nothing of daylight-saving time, so the reader's zone stands in for it. */
    private static ZoneId calendarOf(@Nullable Object date, RenderContext context) {
        return date instanceof ZonedDateTime zoned
                        && !zoned.getZone().getRules().isFixedOffset()
                ? zoned.getZone()
                : context.zone();
    }

    /** The second pass of the hour that the reader's clock repeats keeps its offset, or it would be taken for the first. */
    private static Temporal local(ZonedDateTime time, @Nullable ZoneId zone) {
        LocalDateTime local = time.toLocalDateTime();
        return zone != null || local.atZone(time.getZone()).equals(time) ? local : time;
    }

    /** A year or a month stays one, unless a smaller unit moves it. */
    private static Temporal day(@Nullable Object date, Amount amount, ZonedDateTime end) {
        if (amount.hasDays() || !(date instanceof Year || date instanceof YearMonth)) {
            return end.toLocalDate();
        }
        return date instanceof Year && amount.months.isEmpty() ? Year.from(end) : YearMonth.from(end);
    }
}
