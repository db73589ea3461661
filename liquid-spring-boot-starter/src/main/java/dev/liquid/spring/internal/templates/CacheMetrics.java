package dev.liquid.spring.internal.templates;

import dev.liquid.loaders.TemplateCache;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import org.springframework.beans.factory.ObjectProvider;

/** Publishes the statistics of the auto-configured cache, and the counters of its loads. */
public final class CacheMetrics implements MeterBinder {
    private static final String NAME = "liquid.templates";

    private final ObjectProvider<TemplateCache> caches;

    public CacheMetrics(ObjectProvider<TemplateCache> caches) {
        this.caches = caches;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        LoadMetrics.register(registry);
        if (caches.getIfUnique() instanceof SpecCache cache) {
            // Boot gives its own caches these tags, and Prometheus wants the same ones on all meters of a name.
            CaffeineCacheMetrics.monitor(registry, cache.caffeine(), NAME, "cache.manager", "liquid", "name", NAME);
            Gauge.builder("liquid.cache.memory", cache, SpecCache::bytes)
                    .description("Estimated heap of the parsed templates")
                    .baseUnit("bytes")
                    .register(registry);
        }
    }
}
