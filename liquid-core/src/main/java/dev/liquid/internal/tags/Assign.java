package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.nodes.SilentNode;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** {@code {% assign name = value | filter %}} sets a variable for the rest of the page, also from inside a loop. */
final class Assign extends SilentNode {

    private final int slot;
    private final Expr value;

    Assign(Statement.Assign tag, Binder binder) {
        super(binder.location(tag));
        value = binder.expressions().named(tag.value());
        slot = binder.slots().variable(tag.variable().name());
    }

    @Override
    public Signal render(Frame frame) {
        return assign(value.evaluate(frame), frame);
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        return fuser.value(value).then(this::assign);
    }

    private Signal assign(@Nullable Object result, Frame frame) {
        frame.assign(slot, result);
        return Signal.NEXT;
    }
}
