package dev.liquid.internal.time;

import java.time.Clock;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The application's clock, or else the system's. The rules of that one's zone come from a file, so they wait for the first date. */
public final class EngineClock {
    private final TimeZone systemZone = TimeZone.getDefault();
    private volatile @Nullable Clock clock;

    public EngineClock(@Nullable Clock own) {
        clock = own;
    }

    public Clock get() {
        Clock known = clock;
        if (known == null) {
            known = Clock.system(systemZone.toZoneId());
            clock = known;
        }
        return known;
    }
}
