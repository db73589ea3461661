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

    private final Budget budget;
    private long bytes;
    private int depth = 1;

    /** Starts the weight of a value that is being built. */
    public Weight(Budget budget) {
        this.budget = budget;
    }

    /** Adds one part, and refuses a value that passes the size limit. */
    public void add(long more) {
        bytes += more;
        budget.checkSize(bytes);
        budget.work(Budget.ITEM);
    }

    /** Adds an item of an array or hash, and also refuses one that nests too deep. */
    void addItem(@Nullable Object item, int overhead) {
        add(overhead + asItem(item));
        depth = Math.max(depth, depth(item) + 1);
        budget.checkDepth(depth);
    }

    public static long of(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        if (value instanceof Marked marked) {
            return marked.weight();
        }
        if (value instanceof BuiltList list) {
            return list.weight.bytes;
        }
        if (value instanceof BuiltMap map) {
            return map.weight.bytes;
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
        return value instanceof BuiltList list
                ? list.weight.depth
                : value instanceof BuiltMap map ? map.weight.depth : 0;
    }
}
