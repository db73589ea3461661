package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Captures;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Nodes;
import dev.liquid.internal.render.Planner;
import dev.liquid.internal.render.Signal;
import dev.liquid.internal.render.SilentNode;
import dev.liquid.internal.render.Site;
import dev.liquid.internal.syntax.Item;

/** {@code {% capture name %}…{% endcapture %}} assigns what its body prints. */
final class Capture extends SilentNode {
    static final TagDefinition TAG =
            TagDefinition.of(TagShape.block(Form.CAPTURE).silently(), Capture::new);

    private final int slot;
    private final Nodes body;
    private final Site end;

    private Capture(Item.TagUse tag, Binder binder) {
        super(binder.site(tag));
        slot = binder.slots().variable(Header.of(tag).name().orElseThrow());
        body = binder.body(tag.head());
        end = binder.site(tag);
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
        frame.assign(slot, Captures.end(frame, mark, frame.place(end)));
        return signal;
    }

    @Override
    public Place plan(Planner planner, Place at) {
        planner.record(end, planner.captured(body, Captures.startOf(at, body.firstVisibleByte()), at));
        return at;
    }
}
