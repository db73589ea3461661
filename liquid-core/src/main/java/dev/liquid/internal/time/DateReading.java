package dev.liquid.internal.time;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What a value was read as.
 *
 * @param otherDay a day that the same text could also mean, or null
 */
public record DateReading(
        ZonedDateTime time, Kind kind, @Nullable LocalDate otherDay) {
    /** How much of the time the value itself gave. */
    public enum Kind {
        /** A day of the calendar, which is the same in every zone. */
        DAY,
        /** A time on the clock, without an offset. */
        LOCAL,
        MOMENT
    }

    public static DateReading of(ZonedDateTime time, Kind kind) {
        return new DateReading(time, kind, null);
    }
}
