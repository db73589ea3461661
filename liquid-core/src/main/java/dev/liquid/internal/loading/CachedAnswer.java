package dev.liquid.internal.loading;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One question to a store, such as the source of a template, with its last answer. The first load runs on the thread
 * that needs it. Later ones run in the background, so that a render can stop waiting and use the last answer.
 */
@SuppressWarnings("ReferenceEquality") // an answer that is unchanged is the same object
abstract class CachedAnswer<T> {
    static final long NEVER = Long.MAX_VALUE;

    /** How soon a store is asked again for something that it has failed to deliver at all. */
    static final long RETRY_AFTER = TimeUnit.SECONDS.toNanos(1);

    /** A load that has run for this long may hang on a dead connection, so another may start beside it. */
    private static final long ABANDON_AFTER = TimeUnit.SECONDS.toNanos(10);

    /** Is not kept in a constant, because finding a logger is slow and mostly not needed. */
    static System.Logger log() {
        return System.getLogger("dev.liquid");
    }

    interface Query<T> {
        T ask() throws IOException;
    }

    /** A load in progress. It ends with true if a background thread's answer could not be believed. */
    private static final class Load extends CompletableFuture<Boolean> {
        volatile boolean running;
        volatile long startedAt;
    }

    private volatile @Nullable Answer<T> last;
    private @Nullable Load pending;

    abstract StoreMonitor store();

    abstract T ask() throws IOException;

    /** Whether an answer is good enough for a request that came at this time. */
    abstract boolean isCurrent(Answer<T> answer, long now);

    /** Names the question in the log. */
    abstract String subject();

    /** Returns the same question through the current thread's own connection, if it holds one. */
    @Nullable
    Query<T> borrowing() {
        return null;
    }

    /** Runs after the answer has become another object. */
    void changed(T value) {}

    /** Whether the store answers only on the thread of a request. */
    boolean isThreadBound() {
        return false;
    }

    /** Whether an attempt in the background may have gone wrong only because it ran on another thread. */
    boolean doubts(Answer<T> attempt) {
        return false;
    }

    /** Learns what a request's own thread got after a doubted attempt. */
    void settleDoubt(Answer<T> attempt) {}

    final @Nullable Answer<T> last() {
        return last;
    }

    /** Returns a current answer if the store gives one in time, and otherwise the last one. */
    final Answer<T> get(LoadSession session, long now) {
        Answer<T> seen = last;
        if (seen == null) {
            return firstLoad(session);
        }
        Answer<T> fresh = isCurrent(seen, now) ? seen : revalidate(session, now);
        Answer<T> answer = fresh == null ? seen : fresh;
        if (answer.value() != null) {
            return answer;
        }
        session.mayWait();
        // The failure may have been the wait for a connection, which this thread does not need.
        Query<T> borrowing = isThreadBound() ? null : borrowing();
        return borrowing == null ? answer : attempt(borrowing);
    }

    /** As {@link #get}, but it never waits longer than a revalidation may, and so may have no answer. */
    final @Nullable Answer<T> revalidate(LoadSession session, long now) {
        session.mayWait();
        if (isThreadBound()) {
            return loadOnThisThread(session, last);
        }
        session.prefetch();
        Answer<T> seen = last;
        // A load that began before this request may be too old for it, and then one more is needed.
        for (int loads = 0; loads < 2 && (seen == null || !isCurrent(seen, now)); loads++) {
            Load load = loadInBackground();
            if (load == null || !session.awaitRevalidation(load, store())) {
                break;
            }
            if (load.join()) {
                Answer<T> attempt = attempt(this::ask);
                settleDoubt(attempt);
                keep(attempt);
            }
            seen = last;
        }
        return last;
    }

    /** Starts a revalidation if one is due, and does not wait for it. */
    final void prefetch(long now) {
        Answer<T> seen = last;
        if (seen != null && !isCurrent(seen, now) && !isThreadBound()) {
            Load unused = loadInBackground();
        }
    }

    private Answer<T> firstLoad(LoadSession session) {
        session.noteLoad();
        Query<T> borrowing = isThreadBound() ? null : borrowing();
        if (borrowing == null && (isThreadBound() || !store().isDown())) {
            return loadOnThisThread(session, null);
        }
        // Asking here could block for long: the pool may be empty, or the store is down. The load still fills the
        // cache.
        long now = System.nanoTime();
        Load load = loadInBackground();
        if (load != null) {
            session.awaitFirstLoad(load);
        }
        Answer<T> loaded = last;
        if (loaded != null && (loaded.value() != null || borrowing == null)) {
            return loaded;
        }
        return borrowing != null
                ? attempt(borrowing)
                : Answer.failed(new TimeoutException("The store has not answered for several seconds."), now);
    }

    /** Loads, unless another thread replaces the answer {@code before} first. */
    private Answer<T> loadOnThisThread(LoadSession session, @Nullable Answer<T> before) {
        Load own = new Load();
        Load load = join(own);
        if (load != own) {
            // The wait is short, since the other thread may be waiting for a connection that this one holds.
            session.awaitFirstLoad(load);
        }
        try {
            Answer<T> seen = last;
            return seen != null && seen != before ? seen : keep(attempt(this::ask, own));
        } finally {
            finish(own, false);
        }
    }

    /** Returns the load in progress, which it starts if need be, or null if it cannot. */
    private @Nullable Load loadInBackground() {
        Load own = new Load();
        Load load = join(own);
        if (load == own && !store().start(() -> runInBackground(own))) {
            finish(own, false);
            return null;
        }
        return load;
    }

    private void runInBackground(Load load) {
        boolean doubted = false;
        try {
            Answer<T> attempt = attempt(this::ask, load);
            doubted = doubts(attempt);
            if (!doubted) {
                keep(attempt);
            }
        } finally {
            finish(load, doubted);
        }
    }

    private synchronized Load join(Load own) {
        if (pending == null || (pending.running && System.nanoTime() - pending.startedAt > ABANDON_AFTER)) {
            pending = own;
        }
        return pending;
    }

    private synchronized void finish(Load load, boolean doubted) {
        if (pending == load) {
            pending = null;
        }
        load.complete(doubted);
    }

    private Answer<T> attempt(Query<T> query, Load load) {
        load.startedAt = System.nanoTime();
        load.running = true;
        return attempt(query);
    }

    private Answer<T> attempt(Query<T> query) {
        long askedAt = System.nanoTime();
        boolean failed = true;
        store().asked(askedAt);
        try {
            Answer<T> answer = Answer.of(query.ask(), askedAt);
            failed = false;
            return answer;
        } catch (IOException | RuntimeException outage) {
            return Answer.failed(outage, askedAt);
        } finally {
            store().answered(askedAt, failed);
        }
    }

    /** Takes in an attempt, and returns what is then known. */
    final Answer<T> keep(Answer<T> attempt) {
        Answer<T> before;
        Answer<T> after;
        synchronized (this) {
            before = last;
            after = before == null ? attempt : before.then(attempt);
            last = after;
        }
        T old = before == null ? null : before.value();
        T value = after.value();
        if (value != null && value != old) {
            changed(value);
        }
        // An outage is logged when it begins, and not again for each attempt.
        if (after.failure() != null && (before == null || before.failure() == null)) {
            log().log(
                            System.Logger.Level.WARNING,
                            "Could not load " + subject()
                                    + (value != null ? ", so the last good version is served: " : ": ")
                                    + after.failure());
        }
        return after;
    }
}
