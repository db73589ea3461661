package dev.liquid.internal.engine;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.text.Source;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Wraps one loader: compiles what it finds, and keeps its answers in the engine's cache. */
final class CachedLoader {
    private static final System.Logger LOG = System.getLogger("dev.liquid");
    private static final long NEVER = Long.MAX_VALUE;

    private final TemplateLoader loader;
    private final TemplateCache cache;
    private final Compiler compiler;
    private final long hitAge;
    private final long missAge;

    record Key(CachedLoader owner, @Nullable String tenant, String name) implements TemplateCache.Key {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && owner == key.owner
                    && name.equals(key.name)
                    && Objects.equals(tenant, key.tenant);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * name.hashCode() + Objects.hashCode(tenant)) + owner.hashCode();
        }

        @Override
        public String toString() {
            return tenant == null ? name : tenant + ":" + name;
        }
    }

    /**
     * What a loader said at some time: a template, that it has none, or that it could not be asked.
     *
     * @param outage why the loader could not be asked; null if there is an earlier answer to serve instead
     */
    record Answer(
            @Nullable BoundTemplate template, @Nullable Exception outage, long at, long goodFor) {
        boolean isFresh() {
            return goodFor == NEVER || System.nanoTime() - at < goodFor;
        }
    }

    CachedLoader(TemplateLoader loader, TemplateCache cache, Compiler compiler, @Nullable Duration revalidateAfter) {
        this.loader = loader;
        this.cache = cache;
        this.compiler = compiler;
        long age = revalidateAfter == null || revalidateAfter.toDays() > 365 ? NEVER : revalidateAfter.toNanos();
        this.hitAge = loader.canChange() ? age : NEVER;
        this.missAge = !loader.canChange() ? NEVER : revalidateAfter == null ? 0 : age;
    }

    TemplateLoader loader() {
        return loader;
    }

    /** Returns the tenant's own template if there is one, and otherwise the one that all tenants share. */
    Answer find(String name, @Nullable String tenant) {
        Answer own = tenant != null && loader instanceof TenantTemplateLoader ? answer(name, tenant) : null;
        if (own != null && own.template != null) {
            return own;
        }
        Answer shared = answer(name, null);
        return own != null && own.outage != null && shared.template == null ? own : shared;
    }

    private Answer answer(String name, @Nullable String tenant) {
        return ((CacheEntry) cache.get(new Key(this, tenant, name), key -> new CacheEntry((Key) key))).answer();
    }

    /** Drops the matching tenants' entries for one template, or for all templates if the name is null. */
    void evict(@Nullable String name, Predicate<@Nullable String> tenants) {
        cache.evict(key -> key instanceof Key own
                && own.owner == this
                && tenants.test(own.tenant)
                && (name == null || loader.isSameTemplate(name, own.name)));
    }

    /**
     * The cached answer for one name. The entry is in the cache before it loads, so an eviction during the load removes
     * it, and the next request loads again.
     */
    private final class CacheEntry implements TemplateCache.Entry {
        private final Key key;
        private final ReentrantLock lock = new ReentrantLock();
        private volatile @Nullable Answer last;

        CacheEntry(Key key) {
            this.key = key;
        }

        Answer answer() {
            Answer seen = last;
            if (seen != null && seen.isFresh()) {
                return seen;
            }
            if (seen == null || seen.outage != null || seen.goodFor == 0) {
                lock.lock();
            } else if (!lock.tryLock()) {
                // Another thread is asking, and a slow store must not hold up every request.
                return seen;
            }
            try {
                Answer current = last;
                if (current == null || !current.isFresh()) {
                    current = reload(current);
                    last = current;
                }
                return current;
            } finally {
                lock.unlock();
            }
        }

        private Answer reload(@Nullable Answer before) {
            BoundTemplate known = before == null ? null : before.template;
            TemplateSource found;
            String text;
            try {
                found = (key.tenant == null
                                ? loader.load(key.name)
                                : ((TenantTemplateLoader) loader).load(key.tenant, key.name))
                        .orElse(null);
                if (found == null) {
                    return new Answer(null, null, System.nanoTime(), missAge);
                }
                text = found.read(key.name, compiler.limits(found.isUntrusted()).templateSize());
            } catch (LiquidException unreadable) {
                throw unreadable;
            } catch (IOException | RuntimeException outage) {
                boolean answeredBefore = before != null && before.outage == null;
                LOG.log(
                        System.Logger.Level.WARNING,
                        () -> "Could not load the template '" + key + "'"
                                + (answeredBefore ? ", so the last good version is served: " : ": ") + outage);
                return new Answer(
                        known, answeredBefore ? null : outage, System.nanoTime(), missAge == NEVER ? 0 : missAge);
            }
            Source source = new Source(key.name, text, 1);
            boolean unchanged = known != null
                    && known.untrusted() == found.isUntrusted()
                    && known.source().text().equals(source.text());
            return new Answer(
                    unchanged ? known : compiler.compile(source, found.isUntrusted()), null, System.nanoTime(), hitAge);
        }
    }
}
