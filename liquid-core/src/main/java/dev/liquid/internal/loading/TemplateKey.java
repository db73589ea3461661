package dev.liquid.internal.loading;

import dev.liquid.loaders.TemplateCache;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The key of a cached template.
 *
 * @param owner the cached loader or themes of one engine, since engines can share a cache
 * @param text the source of a theme's template, which keeps the theme's versions apart; null for a loader's
 */
record TemplateKey(
        Object owner,
        @Nullable String tenant,
        String name,
        @Nullable String text) implements TemplateCache.Key {
    /** The key, the entry without its template, and the cache's own records of them. */
    private static final long ENTRY_BYTES = 400;

    long bytes() {
        return ENTRY_BYTES + 2L * name.length() + (tenant == null ? 0 : 2L * tenant.length());
    }

    // Written out, because a record's own methods are slow until they are compiled, and each partial needs a look-up.
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof TemplateKey key
                && owner == key.owner
                && name.equals(key.name)
                && Objects.equals(tenant, key.tenant)
                && Objects.equals(text, key.text);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * name.hashCode() + Objects.hashCode(tenant)) + Objects.hashCode(text) + owner.hashCode();
    }

    @Override
    public String toString() {
        return tenant == null ? name : tenant + ":" + name;
    }
}
