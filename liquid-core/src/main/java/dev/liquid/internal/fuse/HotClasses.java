package dev.liquid.internal.fuse;

import dev.liquid.internal.runtime.Signal;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Loads the classes of hot bodies, up to a number. A class makes room again when its template has been collected. */
public final class HotClasses {
    private final int most;
    private final ReferenceQueue<Piece> unloaded = new ReferenceQueue<>();
    final Set<Reference<Piece>> loaded = ConcurrentHashMap.newKeySet();

    public HotClasses(int most) {
        this.most = most;
    }

    /** Returns null if there is no room for that many pieces. */
    synchronized Piece @Nullable [] load(List<Code<Signal>> code) {
        if (!hasRoomFor(code.size())) {
            return null;
        }
        Piece[] pieces = code.stream().map(Code::compile).toArray(Piece[]::new);
        for (Piece piece : pieces) {
            loaded.add(new WeakReference<>(piece, unloaded));
        }
        return pieces;
    }

    boolean hasRoomFor(int pieces) {
        for (Reference<? extends Piece> gone = unloaded.poll(); gone != null; gone = unloaded.poll()) {
            loaded.remove(gone);
        }
        return loaded.size() + pieces <= most;
    }
}
