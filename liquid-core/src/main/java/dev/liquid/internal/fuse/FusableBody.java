package dev.liquid.internal.fuse;

import dev.liquid.internal.runtime.Body;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Render;
import dev.liquid.internal.runtime.Signal;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A body that runs its steps one by one until it turns hot, and from then on runs fused code. */
public abstract class FusableBody extends RunCounter implements Body {
    // Threads may race to set these. Fused code is immutable, so a lost update only repeats or delays the fusing.
    private boolean fusable;
    private boolean hasRun;
    private @Nullable Fused fused;

    /** The record's final field publishes the array safely. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Fused(Piece[] pieces) {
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

    /** A body of only text gains nothing by fusing. */
    protected FusableBody(boolean hasNodes) {
        this.fusable = hasNodes;
    }

    /** Runs the steps one by one. */
    protected abstract Signal walk(Frame frame);

    /** A step is a text and the node after it. The last has only text. */
    protected abstract int steps();

    /** Returns the code for one step of {@link #walk}. */
    protected abstract Code<Signal> fuseStep(int step, Fuser fuser);

    @Override
    public final Signal render(Frame frame) {
        if (Fusing.EAGER && fusable) {
            boolean again = !hasRun;
            fuse(Fusing.DEFAULT.classes());
            fusable = again;
        }
        Render render = frame.render;
        Fused code = fused;
        // Fused code has the engine's filters built in, so a render with filters of its own cannot use it.
        if (code != null && render.filters == null) {
            return code.render(frame);
        }
        Signal signal = walk(frame);
        if (render.profiler != null && fusable) {
            render.profiler.ran(this);
        }
        return signal;
    }

    /** Counts a run, and returns whether the body is hot. */
    final boolean ran(LongSupplier nanos) {
        hasRun = true;
        return countRun(nanos);
    }

    /** Whether its nodes have seen the classes of their values. */
    final boolean hasRun() {
        return hasRun || steps() == 1;
    }

    final void fuse(HotClasses classes) {
        if (!fusable) {
            return;
        }
        fusable = false;
        List<Code<Signal>> code = Fuser.piecesOf(this);
        if (!code.isEmpty()) {
            Piece[] pieces = classes.load(code);
            fused = pieces == null ? null : new Fused(pieces);
            // Without room for its classes, it tries again when it has turned hot once more.
            fusable = pieces == null;
        }
        hasRun = true;
        restart();
    }
}
