package dev.liquid.internal.render;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The pieces of a hot body. */
final class FusedBody {
    /** Fusing a longer body would hold up the thread that does it. */
    static final int MOST_NODES = 256;

    /** For the whole JVM, because all engines and tenants share its code cache. */
    private static final int MOST_PIECES = Integer.getInteger("dev.liquid.maxHotClasses", 256);

    private static final Set<Reference<Piece>> LOADED = ConcurrentHashMap.newKeySet();
    private static final ReferenceQueue<Piece> UNLOADED = new ReferenceQueue<>();

    private final Piece[] pieces;

    FusedBody(Nodes body) {
        pieces = Fuser.piecesOf(body);
        for (Piece piece : pieces) {
            LOADED.add(new WeakReference<>(piece, UNLOADED));
        }
    }

    static boolean isAnotherAllowed() {
        for (Reference<? extends Piece> gone = UNLOADED.poll(); gone != null; gone = UNLOADED.poll()) {
            LOADED.remove(gone);
        }
        return LOADED.size() < MOST_PIECES;
    }

    Signal render(Frame frame) {
        for (Piece piece : pieces) {
            Object signal = piece.run(frame);
            if (signal != Signal.NEXT) {
                return (Signal) signal;
            }
        }
        return Signal.NEXT;
    }
}
