package dev.liquid.loaders;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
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

    private final long maxBytes;
    private final TenantAccounts accounts;

    // While a quarter of the room is free nothing has to go. A plain map is then faster to start and to read than
    // Caffeine.
    // Changes hold the lock, so that none is lost when the entries move there.
    private volatile ConcurrentMap<Key, Entry> entries = new ConcurrentHashMap<>();
    private volatile @Nullable Cache<Key, Entry> caffeine;

    /** Creates a cache of {@link #defaultMaxBytes()}. */
    public WeightedTemplateCache() {
        this(defaultMaxBytes());
    }

    /** Creates a cache of at most about so many bytes. */
    public WeightedTemplateCache(long maxBytes) {
        if (maxBytes < 0) {
            throw new IllegalArgumentException("The size cannot be negative, but is " + maxBytes);
        }
        this.maxBytes = maxBytes;
        this.accounts = new TenantAccounts(maxBytes);
    }

    /**
     * Creates a cache with more of Caffeine's settings, such as statistics or an expiry.
     *
     * @throws IllegalStateException if the settings have a maximum, a weigher, a removal listener or an executor
     */
    public WeightedTemplateCache(long maxBytes, Caffeine<Object, Object> settings) {
        this(maxBytes);
        moveTo(settings);
    }

    private Cache<Key, Entry> moveTo(Caffeine<Object, Object> settings) {
        Cache<Key, Entry> cache = settings.maximumWeight(maxBytes)
                .<Key, Entry>weigher((key, entry) -> (int) Math.min(entry.bytes(), Integer.MAX_VALUE))
                .<Key, Entry>removalListener((@Nullable Key key, @Nullable Entry entry, RemovalCause cause) -> {
                    if (key != null && entry != null && cause != RemovalCause.REPLACED) {
                        accounts.close(key, entry);
                    }
                })
                .executor(Runnable::run)
                .build();
        cache.putAll(entries);
        entries = cache.asMap();
        caffeine = cache;
        return cache;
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
    public synchronized Cache<Key, Entry> caffeine() {
        Cache<Key, Entry> cache = caffeine;
        return cache != null ? cache : moveTo(Caffeine.newBuilder());
    }

    @Override
    public Entry get(Key key, Function<Key, Entry> create) {
        Cache<Key, Entry> cache = caffeine;
        Entry known = cache == null ? entries.get(key) : cache.getIfPresent(key);
        return known != null ? known : add(key, create);
    }

    private synchronized Entry add(Key key, Function<Key, Entry> create) {
        // Unlike computeIfAbsent, this does not count the miss a second time.
        Entry entry = entries.compute(key, (same, known) -> {
            if (known != null) {
                return known;
            }
            Entry created = create.apply(key);
            accounts.open(key, created);
            return created;
        });
        startEvicting();
        return entry;
    }

    private void startEvicting() {
        if (caffeine == null && accounts.total() > maxBytes - maxBytes / 4) {
            moveTo(Caffeine.newBuilder());
        }
    }

    @Override
    public synchronized void resized(Key key, Entry entry) {
        // Room is made first, or Caffeine would make it at every tenant's cost.
        remove(accounts.update(key, entry));
        entries.replace(key, entry, entry);
        startEvicting();
    }

    @Override
    public void evict(Predicate<Key> keys) {
        entries.forEach((key, entry) -> {
            if (keys.test(key)) {
                remove(key, entry);
            }
        });
    }

    @Override
    public void evictTenant(String tenant, Predicate<Key> keys) {
        remove(accounts.entriesOf(tenant).stream()
                .filter(charge -> keys.test(charge.key()))
                .toList());
    }

    private void remove(List<TenantAccounts.Charge> charges) {
        for (TenantAccounts.Charge charge : charges) {
            remove(charge.key(), charge.entry());
        }
    }

    private synchronized void remove(Key key, Entry entry) {
        entries.remove(key, entry);
        accounts.close(key, entry);
    }
}
