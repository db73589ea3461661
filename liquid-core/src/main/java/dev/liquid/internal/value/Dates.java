package dev.liquid.internal.value;

import dev.liquid.extensions.DateParser;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.time.DateReader;
import dev.liquid.internal.time.DateReading;
import dev.liquid.internal.time.DateReading.Kind;
import dev.liquid.internal.time.Strftime;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How values become dates, and how dates print. */
public final class Dates {
    private static final Strftime TIMESTAMP = Strftime.compile("%Y-%m-%d %H:%M:%S %z");
    private static final Strftime TIME_OF_DAY = Strftime.compile("%H:%M:%S");
    private static final Set<Class<?>> TYPES = Set.of(
            Instant.class,
            LocalDate.class,
            LocalDateTime.class,
            LocalTime.class,
            OffsetDateTime.class,
            OffsetTime.class,
            ZonedDateTime.class,
            Year.class,
            YearMonth.class,
            MonthDay.class);
    private static final DateTimeFormatter IN_WORDS = DateTimeFormatter.ofPattern("d MMMM u", Locale.ENGLISH);
    private static final int LEAP_YEAR = 2000;

    /** The least number of twelve digits: March 1973 in milliseconds, and the year 5138 in seconds. */
    private static final long FEWEST_MILLIS = 100_000_000_000L;

    private static final Pattern MILLIS = Pattern.compile("-?[1-9]\\d{11,12}");

    /** Parsing even a short date costs as much as a pass over this many characters. */
    private static final int PARSING_WORK = 4096;

    private Dates() {}

    /** Finds the SQL types by name, so that the engine also runs without the module java.sql. */
    @SuppressWarnings("JavaUtilDate") // Models still hold them.
    public static TemporalAccessor ofLegacy(Date date) {
        Class<?> type = date.getClass();
        while (type != Date.class && type.getSuperclass() != Date.class) {
            type = Objects.requireNonNull(type.getSuperclass());
        }
        return switch (type.getName()) {
            case "java.sql.Date" -> ((java.sql.Date) date).toLocalDate();
            case "java.sql.Time" -> ((java.sql.Time) date).toLocalTime();
            default -> date.toInstant();
        };
    }

    public static boolean isDateType(Class<?> type) {
        return TYPES.contains(type);
    }

    public static boolean isDate(@Nullable Object value) {
        return value != null && TYPES.contains(value.getClass());
    }

    /** Returns the date that a value is or spells, or null. */
    public static @Nullable ZonedDateTime read(@Nullable Object value, Values values) {
        DateReading reading = reading(value, values.zone(), values);
        return reading == null ? null : reading.time();
    }

    /** Reads a value, which is in the given zone unless it has an offset. It warns of a reading that may not be meant. */
    public static @Nullable DateReading reading(@Nullable Object value, ZoneId zone, Values values) {
        try {
            if (value instanceof TemporalAccessor date) {
                ZonedDateTime time = zoned(date, zone);
                return time == null ? null : DateReading.of(time, kindOf(date));
            }
            DateReading reading = value instanceof String || value instanceof Marked
                    ? parse(value.toString(), zone, values)
                    : value instanceof Number seconds && Numbers.isSmallInteger(value)
                            ? DateReading.of(
                                    Instant.ofEpochSecond(seconds.longValue()).atZone(zone), Kind.MOMENT)
                            : null;
            if (reading != null) {
                warnOfOtherReading(value, reading, values);
            }
            return reading;
        } catch (DateTimeException outOfRange) {
            return null;
        }
    }

    /** Returns the moment of a whole number that as seconds would lie thousands of years away, and otherwise null. */
    public static @Nullable Instant ofLikelyMillis(@Nullable Object value) {
        String text =
                value instanceof Long || value instanceof String || value instanceof Marked ? value.toString() : "";
        return MILLIS.matcher(text).matches() ? Instant.ofEpochMilli(Long.parseLong(text)) : null;
    }

    private static void warnOfOtherReading(@Nullable Object value, DateReading reading, Values values) {
        ZonedDateTime time = reading.time();
        LocalDate other = reading.otherDay();
        if (other != null) {
            values.warn(() -> "'" + value + "' is read as " + IN_WORDS.format(time) + ", but could also mean "
                    + IN_WORDS.format(other) + ". Put the year first, as in " + time.toLocalDate() + ".");
        } else if (Math.abs(time.toEpochSecond()) >= FEWEST_MILLIS && ofLikelyMillis(value) != null) {
            values.warn(() -> value + " is read as seconds since 1970, which gives the year " + time.getYear()
                    + ". If it counts milliseconds, put divided_by: 1000 first.");
        }
    }

    private static @Nullable DateReading parse(String text, ZoneId zone, Values values) {
        values.budget().work(PARSING_WORK);
        for (DateParser parser : values.dateParsers()) {
            Optional<ZonedDateTime> date;
            try {
                date = parser.parse(text, zone);
            } catch (DateTimeException anotherSpelling) {
                continue;
            } catch (RuntimeException e) {
                throw Fault.thrownBy("The date parser", e);
            }
            if (date.isPresent()) {
                return DateReading.of(date.get(), kindOfParsed(date.get(), zone));
            }
        }
        Clock clock = values.clock();
        return DateReader.read(text, clock.getZone().equals(zone) ? clock : clock.withZone(zone));
    }

    /** A parser fills in the zone and midnight for a text that lacks them. */
    private static Kind kindOfParsed(ZonedDateTime time, ZoneId zone) {
        return !time.getZone().equals(zone)
                ? Kind.MOMENT
                : time.toLocalTime().equals(LocalTime.MIDNIGHT) ? Kind.DAY : Kind.LOCAL;
    }

    private static Kind kindOf(TemporalAccessor date) {
        return date instanceof Instant || date.isSupported(ChronoField.OFFSET_SECONDS)
                ? Kind.MOMENT
                : date.isSupported(ChronoField.HOUR_OF_DAY) ? Kind.LOCAL : Kind.DAY;
    }

    private static @Nullable ZonedDateTime zoned(TemporalAccessor value, ZoneId zone) {
        if (value instanceof Instant instant) {
            return instant.atZone(zone);
        }
        if (value instanceof LocalDate date) {
            return date.atStartOfDay(zone);
        }
        if (value instanceof LocalDateTime time) {
            return time.atZone(zone);
        }
        if (value instanceof ZonedDateTime || value instanceof OffsetDateTime) {
            return ZonedDateTime.from(value);
        }
        if (value instanceof LocalTime time) {
            return time.atDate(LocalDate.EPOCH).atZone(zone);
        }
        if (value instanceof OffsetTime time) {
            return time.atDate(LocalDate.EPOCH).toZonedDateTime();
        }
        if (value instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay(zone);
        }
        if (value instanceof Year year) {
            return year.atDay(1).atStartOfDay(zone);
        }
        return value instanceof MonthDay day ? day.atYear(LEAP_YEAR).atStartOfDay(zone) : null;
    }

    /** A moment prints as Ruby's {@code Time} does, and a part of a date in its ISO form. */
    static String print(Object date, Values values) {
        boolean moment = date instanceof Instant
                || date instanceof LocalDateTime
                || date instanceof ZonedDateTime
                || date instanceof OffsetDateTime;
        ZonedDateTime zoned = moment || date instanceof LocalTime ? read(date, values) : null;
        return zoned == null
                ? date.toString()
                : Objects.requireNonNull(
                        (moment ? TIMESTAMP : TIME_OF_DAY).format(zoned, Locale.ENGLISH, Integer.MAX_VALUE));
    }
}
