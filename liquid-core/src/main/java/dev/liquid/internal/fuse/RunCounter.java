package dev.liquid.internal.fuse;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * How often a body runs. Fusing it costs the JIT tens of milliseconds, and the code is slow until then and crowds the
 * processor's caches afterwards. So it pays only for a body that takes a good share of the time.
 *
 * <p>A body extends this class, so that counting touches no other object.
 */
class RunCounter {

    private static final int RUNS_A_SECOND = 10_000;
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    // Threads may race to count. A lost count only delays the fusing.
    private int runs;
    private long since;

    final void restart() {
        runs = 0;
    }

    /** Counts a run, and returns whether the body is hot. */
    final boolean countRun(LongSupplier nanos) {
        if (runs++ == 0) {
            since = nanos.getAsLong();
        }
        if (runs < RUNS_A_SECOND) {
            return false;
        }
        if (nanos.getAsLong() - since <= SECOND) {
            return true;
        }
        runs = 0;
        return false;
    }
}
