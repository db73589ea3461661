package dev.liquid.spring.internal.templates;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.liquid.loaders.TemplateCache;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;

/** The cache that {@code liquid.cache.spec} describes, with statistics. */
public final class SpecCache implements TemplateCache {
    private final Cache<Key, Entry> caffeine;
    private final TemplateCache templates;

    public SpecCache(String spec) {
        try {
            Caffeine<Object, Object> builder = Caffeine.from(spec).executor(Runnable::run);
            caffeine = (spec.contains("recordStats") ? builder : builder.recordStats()).build();
        } catch (IllegalArgumentException | IllegalStateException refused) {
            throw new InvalidConfigurationPropertyValueException("liquid.cache.spec", spec, refused.getMessage());
        }
        templates = TemplateCache.caffeine(caffeine);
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
}
