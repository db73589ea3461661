package dev.liquid.spring.themes;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One published state of a tenant's theme.
 *
 * @param tenant the tenant's id
 * @param number counts the tenant's versions, from 1
 * @param author who published it, as the application named them
 * @param time when it was published, to the millisecond
 * @param changes how it differs from the version before, sorted by name
 * @param restoredFrom for a roll-back, the number of the version whose files it has; otherwise null
 */
public record ThemeVersion(
        String tenant,
        int number,
        String author,
        Instant time,
        List<ThemeChange> changes,
        @Nullable Integer restoredFrom) {
    /** Copies the list. */
    public ThemeVersion {
        changes = List.copyOf(changes);
    }
}
