package dev.liquid.internal.value;

import org.jspecify.annotations.Nullable;

/** One place where objects enter a render. Most are of one class that needs no presenter, and it remembers that class. */
public final class AdapterSite {
    // Racy on purpose, and written once, so that threads do not compete for it.
    private @Nullable Class<?> plainType;

    /** Gives the same as {@link Values#adapt}. */
    public @Nullable Object adapt(@Nullable Object raw, Values values) {
        return raw == null || raw.getClass() == plainType ? raw : adaptOther(raw, values);
    }

    private @Nullable Object adaptOther(Object raw, Values values) {
        if (plainType == null && values.isPlain(raw)) {
            plainType = raw.getClass();
        }
        return values.adapt(raw);
    }
}
