package dev.liquid.internal.adapters;

import dev.liquid.internal.value.ObjectType.Adapter;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Joda-Time's dates as those of java.time. */
final class JodaDates {
    private JodaDates() {}

    static @Nullable Conversion conversionOf(Class<?> type) {
        Adapter adapter = switch (type.getSimpleName()) {
            case "Instant" -> instant(type);
            case "ReadableInstant" -> zoned(type);
            case "LocalDate" -> local(type, "toDateTimeAtStartOfDay", false);
            case "LocalDateTime" -> local(type, "toDateTime", true);
            case "LocalTime" -> (raw, values) -> LocalTime.parse(raw.toString());
            case "YearMonth" -> (raw, values) -> YearMonth.of(field(raw, "getYear"), field(raw, "getMonthOfYear"));
            case "MonthDay" -> (raw, values) -> MonthDay.of(field(raw, "getMonthOfYear"), field(raw, "getDayOfMonth"));
            default -> null;
        };
        return adapter == null ? null : Conversion.withMembers(ValueKind.DATE, adapter);
    }

    private static int field(Object date, String getter) {
        return (Integer) LibraryMethod.call(date, getter);
    }

    private static Adapter instant(Class<?> type) {
        LibraryMethod millis = LibraryMethod.of(type, "getMillis");
        return (raw, values) -> Instant.ofEpochMilli(millis.number(raw));
    }

    private static Adapter zoned(Class<?> type) {
        LibraryMethod millis = LibraryMethod.of(type, "getMillis");
        LibraryMethod zoneOf = LibraryMethod.of(type, "getZone");
        LibraryMethod idOf = LibraryMethod.of(zoneOf.method().getReturnType(), "getID");
        LibraryMethod offsetAt = LibraryMethod.of(zoneOf.method().getReturnType(), "getOffset", long.class);
        return (raw, values) -> {
            Instant instant = Instant.ofEpochMilli(millis.number(raw));
            Object zone = zoneOf.get(raw);
            ZoneOffset offset = ZoneOffset.ofTotalSeconds((Integer) offsetAt.get(zone, instant.toEpochMilli()) / 1000);
            // Joda has a zone database of its own. Where the JDK's differs, Joda's offset holds.
            try {
                ZonedDateTime date = instant.atZone(ZoneId.of((String) idOf.get(zone)));
                return date.getOffset().equals(offset) ? date : instant.atZone(offset);
            } catch (DateTimeException unknownToTheJdk) {
                return instant.atZone(offset);
            }
        };
    }

    /** The fields of a local date may be of another calendar, so this goes by its instant in UTC. */
    private static Adapter local(Class<?> type, String toDateTime, boolean withTime) {
        Class<?> zoneType = LibraryMethod.of(
                        LibraryMethod.of(type, "getChronology").method().getReturnType(), "getZone")
                .method()
                .getReturnType();
        Object utc = LibraryMethod.of(zoneType, "forOffsetMillis", int.class).get(null, 0);
        LibraryMethod inZone = LibraryMethod.of(type, toDateTime, zoneType);
        LibraryMethod millis = LibraryMethod.of(inZone.method().getReturnType(), "getMillis");
        return (raw, values) -> {
            LocalDateTime time =
                    LocalDateTime.ofInstant(Instant.ofEpochMilli(millis.number(inZone.get(raw, utc))), ZoneOffset.UTC);
            return withTime ? time : time.toLocalDate();
        };
    }
}
