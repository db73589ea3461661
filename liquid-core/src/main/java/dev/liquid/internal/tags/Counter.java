package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Print;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.value.Arithmetic;

/**
 * {@code {% increment name %}} prints a counter and then adds one. {@code {% decrement name %}} subtracts one and then
 * prints. Counters start at 0, and are apart from assigned variables.
 */
final class Counter extends Node {
    static final TagDefinition INCREMENT =
            TagDefinition.of(TagShape.simple(Form.COUNTER), (tag, binder) -> new Counter(tag, binder, 1));
    static final TagDefinition DECREMENT =
            TagDefinition.of(TagShape.simple(Form.COUNTER), (tag, binder) -> new Counter(tag, binder, -1));

    private final String name;
    private final long step;

    private Counter(Item.TagUse tag, Binder binder, long step) {
        super(binder.location(tag));
        this.name = Header.of(tag).name().orElseThrow();
        this.step = step;
    }

    @Override
    public Signal render(Frame frame) {
        Number before = frame.tagState().count(frame, name, step);
        Print.write(
                step > 0 ? before : Arithmetic.PLUS.apply(before, step, frame.render.budget()),
                frame.escaper(location),
                frame);
        return Signal.NEXT;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.value(location, at);
    }
}
