package dev.liquid.internal.output;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Reuses arrays between renders. Stripes, unlike a ThreadLocal, stay bounded with virtual threads. An array stays in its
 * slot and only a flag says that it is lent, because storing a reference would make threads share the collector's cards.
 */
final class BufferPool {
    static final int INITIAL_SIZE = 16 * 1024;

    private static final int LARGEST_KEPT = 256 * 1024;
    private static final int STRIPES = 32;
    private static final int SLOTS_PER_STRIPE = 2;
    // Keeps stripes on separate cache lines, away from the array's header too.
    private static final int STRIDE = 32;
    private static final AtomicIntegerArray LENT = new AtomicIntegerArray((STRIPES + 1) * STRIDE);
    /** Only the thread that has set a slot's flag changes the slot. */
    private static final byte[][] ARRAYS = new byte[LENT.length()][];

    private BufferPool() {}

    static byte[] borrow() {
        int first = firstSlot();
        for (int slot = first; slot < first + SLOTS_PER_STRIPE; slot++) {
            if (LENT.get(slot) == 0 && LENT.compareAndSet(slot, 0, 1)) {
                if (ARRAYS[slot] == null) {
                    ARRAYS[slot] = new byte[INITIAL_SIZE];
                }
                return ARRAYS[slot];
            }
        }
        return new byte[INITIAL_SIZE];
    }

    /** Call it once, on the thread that borrowed. The array that the borrowed one has grown into may take its place. */
    static void release(byte[] borrowed, byte[] grown) {
        int first = firstSlot();
        for (int slot = first; slot < first + SLOTS_PER_STRIPE; slot++) {
            if (ARRAYS[slot] == borrowed) {
                if (grown != borrowed && grown.length <= LARGEST_KEPT) {
                    ARRAYS[slot] = grown;
                }
                LENT.setRelease(slot, 0);
                return;
            }
        }
    }

    @SuppressWarnings("deprecation") // threadId() needs Java 19
    private static int firstSlot() {
        return (((int) Thread.currentThread().getId() & (STRIPES - 1)) + 1) * STRIDE;
    }
}
