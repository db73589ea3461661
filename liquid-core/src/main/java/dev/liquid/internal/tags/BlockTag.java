package dev.liquid.internal.tags;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.layout.Blocks;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Rehearsal;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Block;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;

/** {@code {% block name %}…{% endblock %}} is a part that a page can replace in its layout, and that can be rendered alone. */
final class BlockTag extends Node {

    private final Block block;

    BlockTag(Block block) {
        super(block.location());
        this.block = block;
    }

    @Override
    public Signal render(Frame frame) {
        return Blocks.reach(frame, block);
    }

    @Override
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {
        rehearsal.printsBlock(context, block);
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at.afterFragment();
    }
}
