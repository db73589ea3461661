package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.loop.LoopDrop;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.share.Shareable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code forloop.index} and its like, where the loop is known at bind time. */
public final class LoopField extends Expr implements Shareable {
    private final int slot;
    private final LoopDrop.Field field;

    public LoopField(int slot, LoopDrop.Field field) {
        this.slot = slot;
        this.field = field;
    }

    @Override
    public Object evaluate(Frame frame) {
        return ((LoopDrop) Objects.requireNonNull(frame.slots[slot])).get(field);
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        return List.of(slot, field);
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        LoopDrop.Field constant = field;
        return Reads.slot(slot).then((loop, frame) -> ((LoopDrop) Objects.requireNonNull(loop)).get(constant));
    }
}
