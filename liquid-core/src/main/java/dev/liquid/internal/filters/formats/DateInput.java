package dev.liquid.internal.filters.formats;

import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.time.DateReading;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the date and the zone that a filter of the formats is given. */
final class DateInput {
    private DateInput() {}

    /** Whether there is nothing to format, as for a date that is not known yet. */
    static boolean isAbsent(@Nullable Object value) {
        return value == null || (value instanceof CharSequence text && text.isEmpty());
    }

    /** Reads what {@code date} reads, and milliseconds. A value without an offset is taken to be in the zone. */
    static DateReading read(@Nullable Object input, ZoneId zone, RenderContext context) {
        // The context of a filter, unlike that of a tag, is the render's values.
        Values values = (Values) context;
        Object value = values.adapt(input);
        Instant millis = Dates.ofLikelyMillis(value);
        DateReading reading = Dates.reading(millis != null ? millis : value, zone, values);
        if (reading == null) {
            throw Fault.of("expected a date, but got " + Printing.describe(value));
        }
        return reading;
    }

    /** Returns the zone that an argument names, or null if it is left out or empty. */
    static @Nullable ZoneId zone(Optional<String> argument) {
        String name = argument.orElse("");
        try {
            return name.isEmpty() ? null : ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw Fault.of(
                    "'" + Strings.abbreviate(name) + "' is no time zone, such as 'Europe/Berlin', 'UTC' or '+02:00'",
                    () -> "." + suggestion(name));
        }
    }

    /** People often give the city alone. */
    private static String suggestion(String name) {
        Set<String> zones = ZoneId.getAvailableZoneIds();
        String city = "/" + Strings.abbreviate(name).replace(' ', '_').toLowerCase(Locale.ROOT);
        return zones.stream()
                .filter(zone -> zone.toLowerCase(Locale.ROOT).endsWith(city))
                .min(String::compareTo)
                .map(zone -> " Did you mean '" + zone + "'?")
                .orElseGet(() -> Suggestions.didYouMean(name, zones));
    }
}
