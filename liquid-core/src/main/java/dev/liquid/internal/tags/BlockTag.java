package dev.liquid.internal.tags;

import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Block;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Layouts;
import dev.liquid.internal.render.Node;
import dev.liquid.internal.render.Planner;
import dev.liquid.internal.render.Signal;

/** {@code {% block name %}…{% endblock %}} is a part that a page can replace in its layout, and that can be rendered alone. */
final class BlockTag extends Node {
    static final TagDefinition TAG = TagDefinition.of(
            TagShape.block(Form.BLOCK).silently(),
            (tag, binder) -> new BlockTag(binder.block(Header.of(tag).name().orElseThrow(), tag)));

    private final Block block;

    private BlockTag(Block block) {
        super(block.site());
        this.block = block;
    }

    @Override
    public Signal render(Frame frame) {
        return Layouts.block(frame, block);
    }

    @Override
    public Place plan(Planner planner, Place at) {
        return at.afterFragment();
    }
}
