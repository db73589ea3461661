package dev.liquid.loaders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows each tenant's entries in a cache and their bytes, and says which must go when the cache is full. It never calls
 * the cache, so the cache can call it under its own locks.
 */
final class TenantAccounts {
    /** A tenant that holds more than this part of the cache gives way first. */
    private static final int FAIR_SHARE = 16;

    /** Large tenants leave this part of the cache free, so that new entries do not push out small tenants' either. */
    private static final int HEADROOM = 16;

    record Charge(TemplateCache.Key key, TemplateCache.Entry entry, long bytes) {}

    private static final class Account {
        /** The entry that has gone longest without a change comes first. */
        final Map<TemplateCache.Entry, Charge> charges = new LinkedHashMap<>(4);

        long bytes;
    }

    private final long maxBytes;
    /** The templates that all share are under null. */
    private final Map<@Nullable String, Account> accounts = new HashMap<>();

    private final Set<Account> overTheirShare = new HashSet<>();
    private long total;

    TenantAccounts(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    synchronized long total() {
        return total;
    }

    synchronized List<Charge> entriesOf(String tenant) {
        Account account = accounts.get(tenant);
        return account == null ? List.of() : List.copyOf(account.charges.values());
    }

    synchronized void open(TemplateCache.Key key, TemplateCache.Entry entry) {
        Account account = accounts.computeIfAbsent(key.tenant(), tenant -> new Account());
        Charge charge = new Charge(key, entry, entry.bytes());
        account.charges.put(entry, charge);
        add(key, account, charge.bytes);
    }

    /** Returns false if the entry has left the cache already. */
    synchronized boolean close(TemplateCache.Key key, TemplateCache.Entry entry) {
        Account account = accounts.get(key.tenant());
        Charge charge = account == null ? null : account.charges.remove(entry);
        if (account == null || charge == null) {
            return false;
        }
        add(key, account, -charge.bytes);
        if (account.charges.isEmpty()) {
            accounts.remove(key.tenant());
        }
        return true;
    }

    /** Takes an entry's new size, and returns the entries that the cache must now drop. */
    synchronized List<Charge> update(TemplateCache.Key key, TemplateCache.Entry entry) {
        if (!close(key, entry)) {
            return List.of();
        }
        open(key, entry);
        List<Charge> dropped = new ArrayList<>();
        while (total > maxBytes - maxBytes / HEADROOM && !overTheirShare.isEmpty()) {
            Charge oldest = nextToGo(entry);
            close(oldest.key, oldest.entry);
            dropped.add(oldest);
        }
        return dropped;
    }

    /** Returns the oldest entry of the largest tenant. The entry that is in use goes last. */
    private Charge nextToGo(TemplateCache.Entry inUse) {
        Account largest = overTheirShare.iterator().next();
        for (Account account : overTheirShare) {
            if (spare(account, inUse) > spare(largest, inUse)) {
                largest = account;
            }
        }
        return largest.charges.values().iterator().next();
    }

    private static long spare(Account account, TemplateCache.Entry inUse) {
        Charge charge = account.charges.get(inUse);
        return account.bytes - (charge == null ? 0 : charge.bytes);
    }

    private void add(TemplateCache.Key key, Account account, long bytes) {
        account.bytes += bytes;
        total += bytes;
        if (key.tenant() != null && account.bytes > maxBytes / FAIR_SHARE) {
            overTheirShare.add(account);
        } else {
            overTheirShare.remove(account);
        }
    }
}
