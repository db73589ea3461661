package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Captures;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.nodes.SilentNode;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;

/** {@code {% capture name %}…{% endcapture %}} assigns what its body prints. */
final class Capture extends SilentNode {

    private final int slot;
    private final Nodes body;
    private final Location end;

    Capture(Statement.Capture tag, Binder binder) {
        super(binder.location(tag));
        slot = binder.slots().variable(tag.variable().name());
        body = binder.body(tag.body());
        end = binder.location(tag);
    }

    @Override
    public Signal render(Frame frame) {
        try (Output.Capture capture = frame.out.capture()) {
            Signal signal = body.render(frame);
            frame.assign(slot, Captures.value(frame, capture.marked(), frame.context(end)));
            return signal;
        }
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        planner.record(end, planner.captured(body, Captures.startOf(at, body.firstVisibleByte()), at));
        return at;
    }
}
