package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.share.Shareable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A literal. */
public sealed class Constant extends Expr implements Shareable permits StringLiteral {
    public static final Constant NIL = new Constant(null);

    /** The words {@code empty} and {@code blank}, which Jekyll's filters tell from {@code ''} by this instance. */
    public static final Constant EMPTINESS = new Constant("");

    public final @Nullable Object value;

    public Constant(@Nullable Object value) {
        this.value = value;
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        return value;
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        return Collections.singletonList(value);
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        Object constant = value;
        return Code.of(frame -> constant);
    }
}
