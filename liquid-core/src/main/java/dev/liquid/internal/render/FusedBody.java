package dev.liquid.internal.render;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The pieces of a hot body. */
final class FusedBody {
    /** For the whole JVM, because all engines and tenants share its code cache. */
    private static final int MOST_PIECES =
            Integer.getInteger("dev.liquid.maxHotClasses", Heat.EAGER ? Integer.MAX_VALUE : 256);

    private static final Set<Reference<Piece>> LOADED = ConcurrentHashMap.newKeySet();
    private static final ReferenceQueue<Piece> UNLOADED = new ReferenceQueue<>();

    private final Piece[] pieces;

    private FusedBody(Piece[] pieces) {
        this.pieces = pieces;
    }

    /** Returns null if the JVM has no room for that many pieces. */
    static synchronized @Nullable FusedBody load(List<Code<Signal>> code) {
        if (!hasRoomFor(code.size())) {
            return null;
        }
        Piece[] pieces = code.stream().map(Code::compile).toArray(Piece[]::new);
        for (Piece piece : pieces) {
            LOADED.add(new WeakReference<>(piece, UNLOADED));
        }
        return new FusedBody(pieces);
    }

    static boolean hasRoomFor(int pieces) {
        for (Reference<? extends Piece> gone = UNLOADED.poll(); gone != null; gone = UNLOADED.poll()) {
            LOADED.remove(gone);
        }
        return LOADED.size() + pieces <= MOST_PIECES;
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
