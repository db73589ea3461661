package dev.liquid.internal.render;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which bodies are worth fusing. The JIT spends far longer on one than a run takes, and its code takes memory. */
final class Heat {
    /** For tests: fuse every body before its first run, and again when that has shown the classes of its values. */
    static final boolean EAGER = Boolean.getBoolean("dev.liquid.internal.eagerFusing");

    /** Until a page has had this many renders, runs do not count. So a long loop in a throwaway template is not hot. */
    static final int PAGE_RENDERS = 100;

    static final int BODY_RUNS = 5_000;

    /** Fusing a longer body would hold up the thread that does it. */
    static final int MOST_NODES = 256;

    /** For the whole JVM, because all engines and tenants share its code cache. */
    static final int MOST_PIECES = Integer.getInteger("dev.liquid.maxHotClasses", 1024);

    private static final Set<Reference<Piece>> LOADED = ConcurrentHashMap.newKeySet();
    private static final ReferenceQueue<Piece> UNLOADED = new ReferenceQueue<>();

    private Heat() {}

    static void account(Piece piece) {
        LOADED.add(new WeakReference<>(piece, UNLOADED));
    }

    static boolean admitsMorePieces() {
        for (Reference<? extends Piece> gone = UNLOADED.poll(); gone != null; gone = UNLOADED.poll()) {
            LOADED.remove(gone);
        }
        return LOADED.size() < MOST_PIECES;
    }
}
