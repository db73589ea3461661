package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Printer;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.value.Arithmetic;

/**
 * {@code {% increment name %}} prints a counter and then adds one. {@code {% decrement name %}} subtracts one and then
 * prints. Counters start at 0, and are apart from assigned variables.
 */
final class Counter extends Node {

    private final String name;
    private final long step;

    Counter(Statement.Counter tag, Binder binder) {
        super(binder.location(tag));
        this.name = tag.variable().name();
        this.step = tag.step();
    }

    @Override
    public Signal render(Frame frame) {
        Number before = frame.tagState().count(frame, name, step);
        Printer.print(step > 0 ? before : Arithmetic.PLUS.apply(before, step, frame.render.budget()), location, frame);
        return Signal.NEXT;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.value(location, at);
    }
}
