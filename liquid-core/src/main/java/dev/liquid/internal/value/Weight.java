package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** About how much memory a value keeps alive that the application would not keep anyway. */
public final class Weight {
    private static final int REFERENCE = 8;
    private static final int OBJECT = 24;

    private Weight() {}

    public static long of(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        if (value instanceof Marked marked) {
            return marked.length();
        }
        if (value instanceof BuiltList list) {
            return list.weight();
        }
        if (value instanceof BuiltMap map) {
            return map.weight();
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.precision();
        }
        return value instanceof BigInteger integer ? integer.bitLength() / Byte.SIZE : 0;
    }

    static long asItem(@Nullable Object value) {
        return REFERENCE + of(value) + (value instanceof String || value instanceof Number ? OBJECT : 0);
    }
}
