package dev.liquid.internal.value;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** {@code (from..to)}. It is no list, because Liquid prints, compares and slices it differently. */
public record IntRange(long from, long to) {
    /** Returns the number of integers, at most {@code Long.MAX_VALUE}. */
    public long length() {
        long length = to - from + 1;
        return to < from ? 0 : length <= 0 ? Long.MAX_VALUE : length;
    }

    /** Returns a view of the integers. Each counts as a loop step, paid in advance. */
    public List<Long> asList(Budget budget) {
        budget.steps(length());
        if (length() > Integer.MAX_VALUE) {
            throw budget.tooLarge();
        }
        return new Integers(from, (int) length());
    }

    @Override
    public String toString() {
        return from + ".." + to;
    }

    private static final class Integers extends AbstractList<Long> implements RandomAccess {
        private final long from;
        private final int size;

        Integers(long from, int size) {
            this.from = from;
            this.size = size;
        }

        @Override
        public Long get(int index) {
            return from + Objects.checkIndex(index, size);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
