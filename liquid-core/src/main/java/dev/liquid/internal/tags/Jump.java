package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Node;
import dev.liquid.internal.render.Planner;
import dev.liquid.internal.render.Signal;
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
        super(binder.site(tag));
        this.signal = signal;
        this.name = tag.head().name();
        this.inLoop = binder.isInLoop();
    }

    @Override
    public Signal render(Frame frame) {
        if (!inLoop) {
            frame.render.failures().noteJump(frame, site, name);
        }
        return signal;
    }

    @Override
    public Place plan(Planner planner, Place at) {
        return planner.jump(at);
    }
}
