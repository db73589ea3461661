package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** About how much memory a value keeps alive that the application would not keep anyway. */
public final class Weight {
    private static final int REFERENCE = 8;
    private static final int OBJECT = 24;
    private static final int WRAPPED = 3 * OBJECT;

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
        if (value instanceof Maps.Pair pair) {
            return asItem(pair.get(1));
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.precision();
        }
        return value instanceof BigInteger integer ? integer.bitLength() / Byte.SIZE : 0;
    }

    static long asItem(@Nullable Object value) {
        if (value instanceof String || value instanceof Number || value instanceof BuiltInDrop) {
            return REFERENCE + OBJECT + of(value);
        }
        boolean wrapped = value instanceof Marked || depth(value) > 0;
        return REFERENCE + (wrapped ? WRAPPED + of(value) : 0);
    }

    /** How many arrays and hashes a template has built around each other. */
    static int depth(@Nullable Object value) {
        if (value instanceof Maps.Pair pair) {
            return 1 + depth(pair.get(1));
        }
        return value instanceof BuiltList list ? list.depth() : value instanceof BuiltMap map ? map.depth() : 0;
    }
}
