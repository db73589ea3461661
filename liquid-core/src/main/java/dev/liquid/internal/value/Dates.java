package dev.liquid.internal.value;

import dev.liquid.extensions.DateParser;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.time.DateReader;
import dev.liquid.internal.time.Strftime;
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
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    private static final int LEAP_YEAR = 2000;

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
        try {
            if (value instanceof String || value instanceof Marked) {
                return parse(value.toString(), values);
            }
            if (value instanceof Number seconds && Numbers.isSmallInteger(value)) {
                return Instant.ofEpochSecond(seconds.longValue()).atZone(values.zone());
            }
            return value instanceof TemporalAccessor date ? zoned(date, values.zone()) : null;
        } catch (DateTimeException outOfRange) {
            return null;
        }
    }

    private static @Nullable ZonedDateTime parse(String text, Values values) {
        values.budget().work(PARSING_WORK);
        for (DateParser parser : values.dateParsers()) {
            Optional<ZonedDateTime> date;
            try {
                date = parser.parse(text, values.zone());
            } catch (DateTimeException anotherSpelling) {
                continue;
            } catch (RuntimeException e) {
                throw Fault.thrownBy("The date parser", e);
            }
            if (date.isPresent()) {
                return date.get();
            }
        }
        return DateReader.read(text, values.clock());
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
