package dev.liquid.spring.internal.templates;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.WeightedTemplateCache;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;

/** The cache that the {@code liquid.cache.*} properties describe, with statistics. */
public final class SpecCache implements TemplateCache {
    private final Cache<Key, Entry> caffeine;
    private final TemplateCache templates;

    /** A spec with a maximum of its own replaces the bound in bytes. */
    public SpecCache(String spec, long maxBytes) {
        try {
            Caffeine<Object, Object> builder = Caffeine.from(spec);
            builder = spec.contains("recordStats") ? builder : builder.recordStats();
            if (spec.contains("maximumSize")) {
                caffeine = builder.executor(Runnable::run).build();
                templates = TemplateCache.caffeine(caffeine);
            } else if (spec.contains("maximumWeight")) {
                throw new IllegalArgumentException("Set liquid.cache.max-size in place of maximumWeight.");
            } else {
                WeightedTemplateCache weighted = new WeightedTemplateCache(maxBytes, builder);
                caffeine = weighted.caffeine();
                templates = weighted;
            }
        } catch (IllegalArgumentException | IllegalStateException refused) {
            throw new InvalidConfigurationPropertyValueException("liquid.cache.spec", spec, refused.getMessage());
        }
    }

    /** Returns the estimated bytes of all entries, or NaN if the cache only counts them. */
    double bytes() {
        return templates instanceof WeightedTemplateCache weighted ? (double) weighted.bytes() : Double.NaN;
    }

    Cache<Key, Entry> caffeine() {
        return caffeine;
    }

    @Override
    public Entry get(Key key, Function<Key, Entry> create) {
        return templates.get(key, create);
    }

    @Override
    public void evict(Predicate<Key> keys) {
        templates.evict(keys);
    }

    @Override
    public void evictTenant(String tenant, Predicate<Key> keys) {
        templates.evictTenant(tenant, keys);
    }

    @Override
    public void resized(Key key, Entry entry) {
        templates.resized(key, entry);
    }
}
