package dev.liquid.internal.reflect;

import dev.liquid.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** Adapts the objects of one loop or getter. They are mostly of one class that needs no adapter, so it remembers that class. */
public final class AdapterCache {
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
