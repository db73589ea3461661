package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.Block;
import java.util.function.UnaryOperator;

/** Hears from each node what it would do in its context, so that failures of escaping are found without a render. */
public interface Rehearsal {
    void prints(Location at, EscapeContext context, Marked literal);

    void printsPage(Location at, EscapeContext context);

    void printsBlock(EscapeContext context, Block block);

    /** For a partial whose name is written in the template. That name may depend on the name of the page. */
    void calls(Location at, EscapeContext context, UnaryOperator<String> nameInPage, Lookup lookup);

    void choosesLayout(String name);
}
