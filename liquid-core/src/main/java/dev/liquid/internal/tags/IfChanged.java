package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Node;
import dev.liquid.internal.render.Nodes;
import dev.liquid.internal.render.Planner;
import dev.liquid.internal.render.Signal;
import dev.liquid.internal.syntax.Item;

/** {@code {% ifchanged %}…{% endifchanged %}} prints its body unless the last {@code ifchanged} gave the same. */
final class IfChanged extends Node {
    static final TagDefinition TAG = TagDefinition.of(TagShape.block(Form.TEXT).silently(), IfChanged::new);

    private final Nodes body;

    private IfChanged(Item.TagUse tag, Binder binder) {
        super(binder.site(tag));
        body = binder.body(tag.head());
    }

    @Override
    public Signal render(Frame frame) {
        int mark = frame.out.beginCapture();
        Signal signal;
        try {
            signal = body.render(frame);
        } catch (RuntimeException e) {
            frame.out.abortCapture(mark);
            throw e;
        }
        Watcher unfinished = frame.out.watcher();
        byte[] output = frame.out.endCaptureBytes(mark);
        frame.render.budget().work(output.length);
        if (frame.scope().changesTo(output)) {
            frame.out.write(output);
            if (unfinished != null && frame.out.watcher() == null) {
                frame.out.watch(unfinished);
            }
        }
        return signal;
    }

    @Override
    public Place plan(Planner planner, Place at) {
        return body.plan(planner, at).join(at);
    }

    @Override
    public boolean isBlank() {
        return body.isBlank();
    }
}
