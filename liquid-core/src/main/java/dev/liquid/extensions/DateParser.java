package dev.liquid.extensions;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import java.util.Optional;

/** Reads a spelling of dates. It is asked before the built-in spellings. */
@FunctionalInterface
public interface DateParser {
    /**
     * Returns the date, or empty if the text is not in this spelling. A {@code DateTimeException} means the same.
     * {@code zone} is the render's.
     */
    Optional<ZonedDateTime> parse(String text, ZoneId zone);

    /** Returns a parser for a format with a date. Without a time it is midnight, and without a zone the render's. */
    static DateParser of(DateTimeFormatter format) {
        Objects.requireNonNull(format, "format");
        return (text, zone) -> {
            try {
                TemporalAccessor fields = format.parse(text);
                return Optional.of(ZonedDateTime.of(
                        LocalDate.from(fields),
                        Objects.requireNonNullElse(fields.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
                        Objects.requireNonNullElse(fields.query(TemporalQueries.zone()), zone)));
            } catch (DateTimeException anotherSpelling) {
                return Optional.empty();
            }
        };
    }
}
