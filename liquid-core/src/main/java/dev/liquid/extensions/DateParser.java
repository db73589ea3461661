package dev.liquid.extensions;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;

/** Reads a spelling of dates. It is asked before the built-in spellings. */
@FunctionalInterface
public interface DateParser {
    /** Returns the date, or empty if the text is not in this spelling. {@code zone} is the render's. */
    Optional<ZonedDateTime> parse(String text, ZoneId zone);
}
