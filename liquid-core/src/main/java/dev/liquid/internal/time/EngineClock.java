package dev.liquid.internal.time;

import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The application's clock, or else the system's. Finding that one's zone reads a file, so it waits for the first date. */
public final class EngineClock {
    private volatile @Nullable Clock clock;

    public EngineClock(@Nullable Clock own) {
        clock = own;
    }

    public Clock get() {
        Clock known = clock;
        if (known == null) {
            known = Clock.system(ZoneId.systemDefault());
            clock = known;
        }
        return known;
    }
}
