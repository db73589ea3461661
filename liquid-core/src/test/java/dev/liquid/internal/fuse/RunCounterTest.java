package dev.liquid.internal.fuse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RunCounterTest {
    private final RunCounter counter = new RunCounter();
    private long now;

    /** Returns how many of the runs found the body hot. */
    private int run(int times, long nanosApart) {
        int hot = 0;
        for (int i = 0; i < times; i++) {
            now += nanosApart;
            hot += counter.countRun(() -> now) ? 1 : 0;
        }
        return hot;
    }

    @Test
    void tenThousandRunsInASecondAreHot() {
        assertThat(run(9_999, 99_000)).isZero();
        assertThat(run(2, 99_000)).isEqualTo(2);
    }

    @Test
    void slowerRunsNeverAddUp() {
        assertThat(run(1_000_000, 101_000)).isZero();
    }

    @Test
    void aQuietBodyCanTurnHotLater() {
        assertThat(run(15_000, 1_000_000)).isZero();
        assertThat(run(15_000, 1_000)).isEqualTo(1);
    }
}
