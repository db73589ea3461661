package dev.liquid.internal.loading;

import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads that ask one store in the background, and what they have learned of its health. */
final class StoreMonitor {
    private static final int THREADS = 8;
    private static final int LONGEST_QUEUE = 10_000;
    private static final long IDLE_SECONDS = 30;

    /** After one wait in vain, nobody waits for this long, unless the store answers. */
    private static final long SLOW_FOR = TimeUnit.SECONDS.toNanos(1);

    /** A store that has been asked and has said nothing for this long counts as down. */
    private static final long DOWN_AFTER = TimeUnit.SECONDS.toNanos(4);

    private @Nullable ThreadPoolExecutor threads;
    private @Nullable Future<?> overdue;
    private long overdueAt;
    private int openQuestions;
    private long silentSince;
    private long timedOutAt = System.nanoTime() - DOWN_AFTER;

    /** Runs a task in the background, and returns false if too many are waiting. */
    boolean start(Runnable task) {
        ClassLoader classes = Thread.currentThread().getContextClassLoader();
        try {
            threads().execute(() -> {
                Thread.currentThread().setContextClassLoader(classes);
                task.run();
            });
            return true;
        } catch (RejectedExecutionException full) {
            return false;
        }
    }

    /** The threads end when they are idle, so an engine needs no closing. */
    private synchronized ThreadPoolExecutor threads() {
        if (threads == null) {
            threads = new ThreadPoolExecutor(
                    THREADS,
                    THREADS,
                    IDLE_SECONDS,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(LONGEST_QUEUE),
                    StoreMonitor::newThread);
            threads.allowCoreThreadTimeOut(true);
        }
        return threads;
    }

    private static Thread newThread(Runnable work) {
        // It inherits no thread-locals, or it would keep the tenant of the request that happened to start it.
        Thread thread = new Thread(null, work, "liquid-loader", 0, false);
        thread.setDaemon(true);
        return thread;
    }

    synchronized void asked(long now) {
        if (openQuestions++ == 0 && now - timedOutAt >= DOWN_AFTER) {
            silentSince = now;
        }
    }

    synchronized void answered(long askedAt, boolean failed) {
        long now = System.nanoTime();
        openQuestions--;
        if (failed && now - askedAt >= DOWN_AFTER) {
            timedOutAt = now;
        } else {
            silentSince = now;
        }
        if (now - askedAt < LoadSession.REVALIDATION_WAIT) {
            overdue = null;
        }
    }

    /** Notes that a render has waited for this load as long as it may. */
    synchronized void waitedInVain(Future<?> load) {
        overdue = load;
        overdueAt = System.nanoTime();
    }

    /** Whether waiting for a revalidation is pointless now. */
    synchronized boolean isSlow() {
        return overdue != null && !overdue.isDone() && System.nanoTime() - overdueAt < SLOW_FOR;
    }

    /** Whether a first load would most likely block its thread until it times out. */
    synchronized boolean isDown() {
        long now = System.nanoTime();
        return (openQuestions > 0 || now - timedOutAt < DOWN_AFTER) && now - silentSince >= DOWN_AFTER;
    }
}
