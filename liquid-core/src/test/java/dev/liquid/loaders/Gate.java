package dev.liquid.loaders;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/** The way to a store in a test, which can be slow, frozen or down. */
final class Gate implements AutoCloseable {
    volatile boolean down;
    volatile long millis;
    private volatile CountDownLatch frozen = new CountDownLatch(0);

    void freeze() {
        frozen = new CountDownLatch(1);
    }

    void thaw() {
        frozen.countDown();
    }

    void pass() throws IOException {
        try {
            frozen.await();
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        if (down) {
            throw new IOException("connection refused");
        }
    }

    @Override
    public void close() {
        thaw();
    }

    static Duration timeOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** On a busy machine even a healthy store can miss a render's wait, and then the next render has its answer. */
    static void eventually(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; !condition.getAsBoolean(); i++) {
            if (i == 2000) {
                throw new AssertionError("It has not happened in 20 seconds");
            }
            Thread.sleep(10);
        }
    }
}
