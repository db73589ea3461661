package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.output.Captured;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;

/** {@code {% ifchanged %}…{% endifchanged %}} prints its body unless the last {@code ifchanged} gave the same. */
final class IfChanged extends Node {

    private final Nodes body;

    IfChanged(Statement.IfChanged tag, Binder binder) {
        super(binder.location(tag));
        body = binder.body(tag.body());
    }

    @Override
    public Signal render(Frame frame) {
        Signal signal;
        Watcher unfinished;
        Captured captured;
        if (frame.out.watcher() != null) {
            frame.context(location).escapeAhead(frame.out);
        }
        try (Output.Capture capture = frame.out.capture()) {
            signal = body.render(frame);
            unfinished = frame.out.watcher();
            captured = capture.borrow();
        }
        try (Captured output = captured) {
            frame.render.budget().work(output.length());
            if (frame.tagState().changesTo(output.copy())) {
                output.writeTo(frame.out);
                if (unfinished != null && frame.out.watcher() == null) {
                    frame.out.watch(unfinished);
                }
            }
        }
        return signal;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return body.plan(planner, at).join(at);
    }

    @Override
    public boolean isBlank() {
        return body.isBlank();
    }
}
