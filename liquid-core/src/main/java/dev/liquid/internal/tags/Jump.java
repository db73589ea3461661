package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;

/** {@code {% break %}} and {@code {% continue %}}. Outside a loop they end the template, with a warning. */
final class Jump extends Node {

    private final Signal signal;
    private final String name;
    private final boolean inLoop;

    Jump(Statement.Jump tag, Binder binder) {
        super(binder.location(tag));
        this.signal = tag.breaks() ? Signal.BREAK : Signal.CONTINUE;
        this.name = tag.token().name();
        this.inLoop = binder.resolution().isInLoop(tag);
    }

    @Override
    public Signal render(Frame frame) {
        if (!inLoop) {
            frame.render.failures().noteJump(frame, location, name);
        }
        return signal;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.jump(at);
    }
}
