package dev.liquid.loaders;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps parsed templates. It is called from many threads and may drop any entry at any time. Creating an entry is
 * cheap: it loads and parses on first use, once.
 */
public interface TemplateCache {
    /** Returns the entry of a key, first storing {@code create.apply(key)} atomically if there is none. */
    Entry get(Key key, Function<Key, Entry> create);

    /** Drops the entries whose keys match. */
    void evict(Predicate<Key> keys);

    /** Drops one tenant's entries whose keys match. Override it if the cache can find them without a scan. */
    default void evictTenant(String tenant, Predicate<Key> keys) {
        evict(key -> tenant.equals(key.tenant()) && keys.test(key));
    }

    /** Learns that an entry's {@link Entry#bytes()} have changed. The cache may have dropped the entry by now. */
    default void resized(Key key, Entry entry) {}

    /** Returns a Caffeine cache with at most so many entries of any size. The default is a {@link WeightedTemplateCache}. */
    static TemplateCache bounded(long entries) {
        return caffeine(Caffeine.newBuilder()
                .maximumSize(entries)
                .executor(Runnable::run)
                .build());
    }

    /** Returns a cache over your own Caffeine cache, for its settings and statistics. Its weigher can use {@link Entry#bytes()}. */
    static TemplateCache caffeine(Cache<Key, Entry> cache) {
        boolean weighted =
                cache.policy().eviction().filter(Policy.Eviction::isWeighted).isPresent();
        return new TemplateCache() {
            @Override
            public Entry get(Key key, Function<Key, Entry> create) {
                return cache.get(key, create);
            }

            @Override
            public void evict(Predicate<Key> keys) {
                cache.asMap().keySet().removeIf(keys);
            }

            @Override
            public void resized(Key key, Entry entry) {
                if (weighted) {
                    cache.asMap().replace(key, entry, entry);
                }
            }
        };
    }

    /** Returns a cache that keeps nothing, so that each render reads its templates again. */
    static TemplateCache none() {
        return new TemplateCache() {
            @Override
            public Entry get(Key key, Function<Key, Entry> create) {
                return create.apply(key);
            }

            @Override
            public void evict(Predicate<Key> keys) {}
        };
    }

    /** One name in one loader of one engine, with {@code equals} and {@code hashCode}. Not for applications to implement. */
    interface Key {
        /** Returns the template's name. */
        String name();

        /** Returns the tenant, or null for a template that all share. */
        @Nullable
        String tenant();
    }

    /** What the engine knows of a key. Not for applications to implement. */
    interface Entry {
        /** Returns an estimate of the heap that the entry and its key take. It grows as the template is parsed and used. */
        default long bytes() {
            return 0;
        }
    }
}
