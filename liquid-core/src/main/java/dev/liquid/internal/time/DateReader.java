package dev.liquid.internal.time;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a string as a time, as Liquid's {@code Utils.to_date} does. */
public final class DateReader {
    /** Ruby's limit, which also bounds the work of the heuristics. */
    private static final int MAX_BYTES = 128;

    private DateReader() {}

    /**
     * Reads "now", "today", seconds since the epoch or anything Ruby's {@code Time.parse} takes. The
     * clock gives the local zone and the fields that the text leaves out. Never throws.
     *
     * @return null if the text is no time, or one that Java cannot represent
     */
    public static @Nullable DateReading read(String text, Clock clock) {
        if (text.isEmpty()) return null;
        try {
            if (isDigits(text)) return epochSeconds(text, clock);
            if (text.length() > MAX_BYTES) return null;
            DateFields fields = IsoScanner.scan(text);
            if (fields == null) {
                String lower = text.toLowerCase(Locale.ROOT);
                if (lower.equals("now") || lower.equals("today"))
                    return DateReading.of(ZonedDateTime.now(clock), DateReading.Kind.MOMENT);
                if (lower.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) return null;
                fields = DateHeuristics.scan(lower);
            }
            return fields.resolve(clock);
        } catch (DateTimeException outOfRange) {
            return null;
        }
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') return false;
        }
        return true;
    }

    private static @Nullable DateReading epochSeconds(String digits, Clock clock) {
        long seconds = 0;
        for (int i = 0; i < digits.length(); i++) {
            seconds = seconds * 10 + (digits.charAt(i) - '0');
            if (seconds > Instant.MAX.getEpochSecond()) return null;
        }
        return DateReading.of(Instant.ofEpochSecond(seconds).atZone(clock.getZone()), DateReading.Kind.MOMENT);
    }
}
