package dev.liquid.spring.internal.templates;

import dev.liquid.loaders.LoadFailure;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;

/** Counts the look-ups in which a loader failed or was too slow. */
public final class LoadMetrics {
    private LoadMetrics() {}

    /** Publishes each counter at zero, so that an alert sees its first failure as a rise. */
    public static void register(MeterRegistry registry) {
        for (LoadFailure.Outcome outcome : LoadFailure.Outcome.values()) {
            counter(registry, outcome);
        }
    }

    public static void count(MeterRegistry registry, LoadFailure failure) {
        counter(registry, failure.outcome()).increment();
    }

    private static Counter counter(MeterRegistry registry, LoadFailure.Outcome outcome) {
        return Counter.builder("liquid.load.failures")
                .description("Look-ups of templates in which a loader failed or was too slow")
                .tag("outcome", outcome.name().toLowerCase(Locale.ROOT))
                .register(registry);
    }
}
