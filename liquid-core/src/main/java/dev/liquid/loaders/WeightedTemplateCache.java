package dev.liquid.loaders;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The default cache. It is bounded by the {@linkplain TemplateCache.Entry#bytes() estimated bytes} of its entries.
 *
 * <p>While there is room, a tenant can use any amount of it. When it is full, the tenants that hold more than a
 * sixteenth give way first, so one tenant cannot push out the others. It finds a tenant's entries without a scan.
 */
public final class WeightedTemplateCache implements TemplateCache {
    private static final int SHARE_OF_HEAP = 4;

    private final TenantAccounts accounts;
    private final Cache<Key, Entry> entries;

    /** Creates a cache of {@link #defaultMaxBytes()}. */
    public WeightedTemplateCache() {
        this(defaultMaxBytes());
    }

    /** Creates a cache of at most about so many bytes. */
    public WeightedTemplateCache(long maxBytes) {
        this(maxBytes, Caffeine.newBuilder());
    }

    /**
     * Creates a cache with more of Caffeine's settings, such as statistics or an expiry.
     *
     * @throws IllegalStateException if the settings have a maximum, a weigher, a removal listener or an executor
     */
    public WeightedTemplateCache(long maxBytes, Caffeine<Object, Object> settings) {
        TenantAccounts own = new TenantAccounts(maxBytes);
        accounts = own;
        entries = settings.maximumWeight(maxBytes)
                .<Key, Entry>weigher((key, entry) -> (int) Math.min(entry.bytes(), Integer.MAX_VALUE))
                .<Key, Entry>removalListener((@Nullable Key key, @Nullable Entry entry, RemovalCause cause) -> {
                    if (key != null && entry != null && cause != RemovalCause.REPLACED) {
                        own.close(key, entry);
                    }
                })
                .executor(Runnable::run)
                .build();
    }

    /** Returns a quarter of the largest heap that this JVM may have. */
    public static long defaultMaxBytes() {
        return Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
    }

    /** Returns the estimated bytes of all entries. */
    public long bytes() {
        return accounts.total();
    }

    /** Returns the cache behind this one, for its statistics. Do not add to it. */
    public Cache<Key, Entry> caffeine() {
        return entries;
    }

    @Override
    public Entry get(Key key, Function<Key, Entry> create) {
        Entry known = entries.getIfPresent(key);
        return known != null ? known : add(key, create);
    }

    private Entry add(Key key, Function<Key, Entry> create) {
        // Unlike computeIfAbsent, this does not count the miss a second time.
        return entries.asMap().compute(key, (same, known) -> {
            if (known != null) {
                return known;
            }
            Entry entry = create.apply(key);
            accounts.open(key, entry);
            return entry;
        });
    }

    @Override
    public void resized(Key key, Entry entry) {
        // Room is made first, or Caffeine would make it at every tenant's cost.
        remove(accounts.update(key, entry));
        entries.asMap().replace(key, entry, entry);
    }

    @Override
    public void evict(Predicate<Key> keys) {
        entries.asMap().keySet().removeIf(keys);
    }

    @Override
    public void evictTenant(String tenant, Predicate<Key> keys) {
        remove(accounts.entriesOf(tenant).stream()
                .filter(charge -> keys.test(charge.key()))
                .toList());
    }

    private void remove(List<TenantAccounts.Charge> charges) {
        charges.forEach(charge -> entries.asMap().remove(charge.key(), charge.entry()));
    }
}
