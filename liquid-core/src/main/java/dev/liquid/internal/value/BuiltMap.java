package dev.liquid.internal.value;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A hash that a template built. It knows its weight, and cannot grow past the size limit. */
public final class BuiltMap extends AbstractMap<String, @Nullable Object> {
    private static final int ENTRY = 48;

    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    final Weight weight;

    public BuiltMap(Budget budget) {
        this.weight = new Weight(budget);
    }

    public BuiltMap with(String key, @Nullable Object value) {
        weight.addItem(value, ENTRY);
        entries.put(key, value);
        return this;
    }

    @Override
    public @Nullable Object get(Object key) {
        return entries.get(key);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return Collections.unmodifiableSet(entries.entrySet());
    }
}
