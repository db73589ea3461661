package dev.liquid.internal.loading;

import dev.liquid.internal.text.Footprint;
import dev.liquid.loaders.Theme;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Keeps equal sources and names of all cached themes as one string. Most tenants keep most files of a theme as they are. */
final class SharedSources {
    /** A string without its characters, and its record here. */
    private static final long STRING_BYTES = 100;

    private static final class Shared {
        final String text;
        final long bytes;
        int users;

        Shared(String text) {
            this.text = text;
            this.bytes = bytesOf(text);
        }
    }

    private final Map<String, Shared> strings = new HashMap<>();
    private long savedBytes;

    /** Returns what a theme would take if it shared nothing. */
    static long bytesOf(Theme theme) {
        long bytes = 0;
        for (Map.Entry<String, String> file : theme.templates().entrySet()) {
            bytes += bytesOf(file.getKey()) + bytesOf(file.getValue());
        }
        return bytes;
    }

    private static long bytesOf(String text) {
        return STRING_BYTES + Footprint.ofText(text);
    }

    /** Returns an equal theme that uses the strings that are held already. */
    Theme deduplicate(Theme theme) {
        Map<String, String> templates = new HashMap<>();
        theme.templates().forEach((name, source) -> templates.put(held(name), held(source)));
        return new Theme(theme.version(), templates);
    }

    private synchronized String held(String text) {
        Shared shared = strings.get(text);
        return shared == null ? text : shared.text;
    }

    /** Notes that the cache now holds {@code next} in place of {@code old}. */
    synchronized void replace(Theme old, Theme next) {
        next.templates().forEach((name, source) -> {
            retain(name);
            retain(source);
        });
        old.templates().forEach((name, source) -> {
            release(name);
            release(source);
        });
    }

    private void retain(String text) {
        Shared shared = strings.computeIfAbsent(text, Shared::new);
        if (shared.users++ > 0) {
            savedBytes += shared.bytes;
        }
    }

    private void release(String text) {
        Shared shared = Objects.requireNonNull(strings.get(text));
        if (--shared.users > 0) {
            savedBytes -= shared.bytes;
        } else {
            strings.remove(text);
        }
    }

    /** Returns how much less the cached themes take than the sum of their {@link #bytesOf(Theme)}. */
    synchronized long savedBytes() {
        return savedBytes;
    }
}
