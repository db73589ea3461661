package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value as the key of a hash table, for {@code uniq} and for groups. */
public final class ValueKey {
    private static final int HASHED_LEVELS = 3;

    private final @Nullable Object value;
    private final Values values;
    private final int hash;

    private ValueKey(@Nullable Object value, Values values) {
        this.value = value;
        this.values = values;
        this.hash = hash(value, HASHED_LEVELS, values);
    }

    /** Strings and integers are used as they are: they are comparable, so a HashMap stays fast even if their hashes collide. */
    public static Object of(@Nullable Object value, Values values) {
        if (Comparisons.isText(value)) {
            return Printing.scan(value, values.budget());
        }
        return value instanceof Number integer && Numbers.isSmallInteger(value)
                ? (Object) integer.longValue()
                : new ValueKey(value, values);
    }

    private static int hash(@Nullable Object value, int levels, Values values) {
        values.budget().work(Budget.ITEM + Weight.of(value));
        int hash = 0;
        if (value instanceof List<?> list) {
            for (int i = 0; levels > 0 && i < list.size(); i++) {
                hash = 31 * hash + hash(values.adapt(list.get(i)), levels - 1, values);
            }
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : levels > 0 ? map.entrySet() : Map.of().entrySet()) {
                hash += hash(values.adapt(entry.getKey()), 0, values)
                        ^ (31 * hash(values.adapt(entry.getValue()), levels - 1, values));
            }
        } else if (value instanceof Number number) {
            hash = Double.hashCode(number.doubleValue() + 0.0);
        } else if (Dates.isDate(value)) {
            ZonedDateTime date = Dates.read(value, values);
            hash = date == null ? 0 : date.toInstant().hashCode();
        } else {
            hash = Objects.hashCode(value instanceof Marked ? value.toString() : Proxied.loaded(value, values));
        }
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        values.budget().work(Budget.ITEM);
        return other instanceof ValueKey key && Comparisons.identical(value, key.value, values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
