package dev.liquid.bench;

import dev.liquid.bench.report.Console;

/** The iterations of one fork, and the milliseconds of each. */
record Timing(int warmups, int iterations, int millis) {
    static Timing fromProperties() {
        // The first iteration includes what the set-up allocates, so it is never measured.
        return new Timing(
                Console.setting("bench.warmups", 7, 1),
                Console.setting("bench.iterations", 4, 1),
                Console.setting("bench.time", 800, 1));
    }
}
