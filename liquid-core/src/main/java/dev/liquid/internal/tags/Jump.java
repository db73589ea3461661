package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Item;

/** {@code {% break %}} and {@code {% continue %}}. Outside a loop they end the template, with a warning. */
final class Jump extends Node {
    static final TagDefinition BREAK = TagDefinition.of(
            TagShape.simple(Form.TEXT).silently(), (tag, binder) -> new Jump(tag, binder, Signal.BREAK));
    static final TagDefinition CONTINUE = TagDefinition.of(
            TagShape.simple(Form.TEXT).silently(), (tag, binder) -> new Jump(tag, binder, Signal.CONTINUE));

    private final Signal signal;
    private final String name;
    private final boolean inLoop;

    private Jump(Item.TagUse tag, Binder binder, Signal signal) {
        super(binder.location(tag));
        this.signal = signal;
        this.name = tag.head().name();
        this.inLoop = binder.isInLoop();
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
