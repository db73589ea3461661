package dev.liquid.internal.loading;

import dev.liquid.errors.Problem;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.TemplateFinder;
import dev.liquid.internal.text.Source;
import dev.liquid.loaders.LoadFailure;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The look-ups of one render: they see one version of the tenant's theme, and share one allowance for waiting. It
 * begins when the page is fetched. Not thread-safe, so each render of a page goes on with a {@link #fork()}.
 */
public final class LoadSession implements TemplateFinder {
    /** How long one render waits for all its revalidations. The promise is 100 ms, and waking up takes time too. */
    static final long REVALIDATION_WAIT = TimeUnit.MILLISECONDS.toNanos(95);

    /** How long a thread waits for another's first load before it looks for another way. */
    private static final long FIRST_LOAD_WAIT = TimeUnit.MILLISECONDS.toNanos(500);

    /** The wait for a page counts for the renders that follow within this time. Later ones belong to other requests. */
    private static final long SAME_REQUEST = TimeUnit.SECONDS.toNanos(1);

    private static final int MOST_WARNINGS = 100;

    private final LoaderChain loaders;
    private final LoadContext context;
    private @Nullable Answer<PinnedTheme> theme;
    private List<LoadFailure> fallbacks = List.of();

    /** Whether templates are in use by now. A page that is only fetched, as in content negotiation, is no fallback yet. */
    private boolean inUse;

    private long waited;
    private boolean firstLoadsAreSlow;
    private long lastWaitAt;

    /** The first entry that can go stale. It remembers the later ones, so that all can be revalidated at once. */
    private CachedLoader.@Nullable Entry first;

    private @Nullable Runnable beforeWaiting;
    private boolean prefetched;
    private boolean recordsCompanions;

    LoadSession(LoaderChain loaders, LoadContext context) {
        this.loaders = loaders;
        this.context = context;
    }

    /** Returns a session for one render or analysis of the page that this one has fetched. */
    public LoadSession fork() {
        LoadSession fork = new LoadSession(loaders, context);
        fork.theme = theme;
        fork.inUse = true;
        fork.fallbacks = fallbacks;
        for (int i = 0; i < fallbacks.size(); i++) {
            loaders.report(fallbacks.get(i));
        }
        fork.first = first;
        if (recordsCompanions && System.nanoTime() - lastWaitAt >= SAME_REQUEST) {
            // A page that is kept would else read the clock for every render. Threads that race here all write the
            // same.
            recordsCompanions = false;
        }
        if (recordsCompanions) {
            fork.waited = waited;
            fork.firstLoadsAreSlow = firstLoadsAreSlow;
            fork.prefetched = prefetched;
            fork.recordsCompanions = true;
        }
        return fork;
    }

    /** Returns a template by its exact name, or null if there is none. */
    public @Nullable BoundTemplate find(String name) {
        return loaders.find(name, this);
    }

    @Override
    public BoundTemplate load(String name, Lookup lookup) {
        return loaders.load(name, lookup, this);
    }

    @Override
    public List<Problem> warnings() {
        return fallbacks.isEmpty()
                ? List.of()
                : fallbacks.stream().map(LoadSession::warningOf).toList();
    }

    private static Problem warningOf(LoadFailure fallback) {
        String whose = fallback.tenant() == null ? "" : " of the tenant '" + fallback.tenant() + "'";
        String message = "The template '" + fallback.name() + "'" + whose
                + " could not be loaded, so the default was used: " + fallback.cause();
        return Source.unread(fallback.name()).problem(0, 1, message);
    }

    /** Returns the sorted names of the tenant's theme and of the loaders that can list theirs. */
    public List<String> names() {
        return loaders.names(this);
    }

    @Override
    public void beforeWaiting(Runnable action) {
        beforeWaiting = action;
    }

    /** Comes before all that may take time: a store, the parser and the application's listeners. */
    void mayWait() {
        if (beforeWaiting != null) {
            beforeWaiting.run();
        }
    }

    /** Whether a theme that is not live stands in for the tenant's. */
    public boolean isPreview() {
        PinnedTheme standIn = context.preview();
        return standIn != null && standIn.isPreview();
    }

    LoadContext context() {
        return context;
    }

    /** Returns the theme as the first look-up found it, also if that failed, so that a page never mixes two. */
    Answer<PinnedTheme> theme(CachedThemes themes, String tenant, String wantedName) {
        if (theme == null) {
            theme = themes.find(tenant, wantedName, this);
        }
        return theme;
    }

    void uses(CachedLoader.Entry entry) {
        if (first == null) {
            first = entry;
        }
    }

    void used(CachedLoader.Entry entry) {
        if (recordsCompanions && first != null) {
            first.addCompanion(entry);
        }
    }

    void noteLoad() {
        mayWait();
        recordsCompanions = true;
        lastWaitAt = System.nanoTime();
    }

    void prefetch() {
        noteLoad();
        if (!prefetched && first != null) {
            prefetched = true;
            first.prefetchWithCompanions();
        }
    }

    /** Waits for what is left of this render's allowance, and returns whether the load has ended. */
    boolean awaitRevalidation(Future<?> load, StoreMonitor store) {
        if (waited >= REVALIDATION_WAIT || store.isSlow()) {
            return load.isDone();
        }
        long start = System.nanoTime();
        boolean ended = await(load, REVALIDATION_WAIT - waited);
        waited += lastWaitAt - start;
        if (!ended && waited >= REVALIDATION_WAIT) {
            store.waitedInVain(load);
        }
        return ended;
    }

    /** Waits for another thread's first load. Once that has been in vain, this render does not wait for more. */
    void awaitFirstLoad(Future<?> load) {
        firstLoadsAreSlow = firstLoadsAreSlow || !await(load, FIRST_LOAD_WAIT);
    }

    private boolean await(Future<?> load, long nanos) {
        try {
            load.get(nanos, TimeUnit.NANOSECONDS);
            return true;
        } catch (InterruptedException e) {
            // The render ends at its next look at the clock.
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException notInTime) {
            return false;
        } finally {
            lastWaitAt = System.nanoTime();
        }
    }

    void servesStale(String name, @Nullable Exception cause) {
        mayWait();
        loaders.report(new LoadFailure(context.tenant(), name, LoadFailure.Outcome.STALE, cause));
    }

    void fallsBack(String name, Exception cause) {
        LoadFailure fallback = new LoadFailure(context.tenant(), name, LoadFailure.Outcome.FALLBACK, cause);
        if (inUse) {
            loaders.report(fallback);
        }
        if (fallbacks.size() < MOST_WARNINGS) {
            fallbacks = Stream.concat(fallbacks.stream(), Stream.of(fallback)).toList();
        }
    }
}
