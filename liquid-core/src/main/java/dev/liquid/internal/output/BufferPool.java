package dev.liquid.internal.output;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Reuses arrays between renders. Stripes, unlike a ThreadLocal, stay bounded with virtual threads. */
final class BufferPool {
    static final int INITIAL_SIZE = 16 * 1024;
    private static final int LARGEST_KEPT = 256 * 1024;
    private static final int STRIPES = 32;
    private static final int SLOTS_PER_STRIPE = 2;

    // Keeps stripes on separate cache lines, away from the array's header too.
    private static final int STRIDE = 32;
    private static final AtomicReferenceArray<byte @Nullable []> SLOTS =
            new AtomicReferenceArray<>((STRIPES + 1) * STRIDE);

    private BufferPool() {}

    static byte[] borrow() {
        int first = firstSlot();
        for (int slot = first; slot < first + SLOTS_PER_STRIPE; slot++) {
            byte[] array = SLOTS.get(slot);
            if (array != null && SLOTS.compareAndSet(slot, array, null)) {
                return array;
            }
        }
        return new byte[INITIAL_SIZE];
    }

    static void release(byte[] array) {
        if (array.length < INITIAL_SIZE || array.length > LARGEST_KEPT) {
            return;
        }
        int first = firstSlot();
        for (int slot = first; slot < first + SLOTS_PER_STRIPE; slot++) {
            if (SLOTS.get(slot) == null) {
                // Losing a race only drops an array.
                SLOTS.setRelease(slot, array);
                return;
            }
        }
    }

    @SuppressWarnings("deprecation") // threadId() needs Java 19
    private static int firstSlot() {
        return (((int) Thread.currentThread().getId() & (STRIPES - 1)) + 1) * STRIDE;
    }
}
