package dev.liquid.internal.share;

import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds an object that can stand in for a new one. Tenants' templates are mostly alike, and what they share stays in the
 * processor's cache. The table is bounded and keeps nothing alive. It may forget an object, which only costs a second copy, so
 * threads use it without a lock.
 */
public final class Interner {
    /** For what does not depend on an engine. */
    public static final Interner COMMON = new Interner();

    private static final int FIRST_SIZE = 256;
    private static final int LARGEST_SIZE = 1 << 16;

    /** An object can stand in one of this many neighbouring places. */
    private static final int WAYS = 4;

    private static final class Entry extends WeakReference<Shareable> {
        final int hash;
        boolean shared;

        Entry(Shareable value, int hash) {
            super(value);
            this.hash = hash;
        }
    }

    private volatile @Nullable Entry[] table = new Entry[FIRST_SIZE];

    /** Returns a known object with the same parts, or else this one. */
    @SuppressWarnings("unchecked") // What is found has the value's own class.
    public <T extends Shareable> T intern(T value) {
        List<? extends @Nullable Object> parts = value.parts();
        int hash = hash(parts);
        Shareable known = find(value.getClass(), parts, hash);
        if (known != null) {
            return (T) known;
        }
        add(new Entry(value, hash));
        return value;
    }

    /** Looks for an object before it is made. */
    public <T extends Shareable> @Nullable T find(Class<T> type, List<? extends @Nullable Object> parts) {
        return type.cast(find(type, parts, hash(parts)));
    }

    private @Nullable Shareable find(Class<?> type, List<? extends @Nullable Object> parts, int hash) {
        @Nullable Entry[] entries = table;
        for (int way = 0; way < WAYS; way++) {
            Entry entry = entries[(hash ^ way) & (entries.length - 1)];
            if (entry != null && entry.hash == hash) {
                Shareable known = entry.get();
                if (known != null && known.getClass() == type && known.parts().equals(parts)) {
                    entry.shared = true;
                    return known;
                }
            }
        }
        return null;
    }

    private static int hash(List<? extends @Nullable Object> parts) {
        int mixed = parts.hashCode() * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }

    private void add(Entry entry) {
        @Nullable Entry[] entries = table;
        if (putIfRoom(entries, entry)) {
            return;
        }
        if (entries.length == LARGEST_SIZE) {
            entries[placeToGiveUp(entries, entry.hash)] = entry;
            return;
        }
        @Nullable Entry[] larger = new Entry[2 * entries.length];
        putIfRoom(larger, entry);
        for (Entry kept : entries) {
            if (kept != null && !kept.refersTo(null)) {
                putIfRoom(larger, kept);
            }
        }
        table = larger;
    }

    private static boolean putIfRoom(@Nullable Entry[] entries, Entry entry) {
        for (int way = 0; way < WAYS; way++) {
            int place = (entry.hash ^ way) & (entries.length - 1);
            Entry there = entries[place];
            if (there == null || there.refersTo(null)) {
                entries[place] = entry;
                return true;
            }
        }
        return false;
    }

    /** What only one template has goes first. */
    private static int placeToGiveUp(@Nullable Entry[] entries, int hash) {
        for (int way = 0; way < WAYS; way++) {
            int place = (hash ^ way) & (entries.length - 1);
            Entry there = entries[place];
            if (there == null || !there.shared) {
                return place;
            }
        }
        return hash & (entries.length - 1);
    }
}
