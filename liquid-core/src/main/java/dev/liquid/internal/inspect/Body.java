package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.resolve.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template or a block, with all that decides how it runs, except for its variables.
 *
 * @param sandboxed whether it is untrusted, or called by a template that is
 * @param isolated whether it runs inside a {@code render}ed partial
 * @param blocks the blocks that replace its own
 * @param caller null for the page and its blocks
 */
record Body(
        Tree tree,
        List<Step> steps,
        Role role,
        boolean sandboxed,
        boolean isolated,
        Blocks blocks,
        @Nullable Caller caller) {
    enum Role {
        /** The page or a {@code render}ed partial, where assignments end up. */
        ROOT,
        /** An included partial or a layout, which shares its caller's variables. */
        SHARING,
        BLOCK
    }

    /** Returns the body of a template that this one includes, or has as its layout. */
    Body sharingWith(Tree other, Blocks replacing, int offset) {
        return new Body(
                other,
                other.resolution().steps(),
                Role.SHARING,
                sandboxed || other.untrusted(),
                isolated,
                replacing,
                new Caller(tree.source(), offset, caller));
    }

    Body block(Step.Repeat block, Blocks replacing) {
        return new Body(tree, block.steps(), Role.BLOCK, sandboxed, isolated, replacing, caller);
    }
}
