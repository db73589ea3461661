package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.loop.ForLoop;
import dev.liquid.internal.loop.Iteration;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Rehearsal;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.reflect.AdapterCache;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.Variables;
import dev.liquid.internal.syntax.Statement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% render 'name' with value as alias, key: value %}} renders a partial that sees only these variables and the
 * globals. With {@code for} in place of {@code with} it runs once for each item, and has a {@code forloop}.
 */
final class RenderTag extends Node {

    private final String name;
    private final String variable;
    private final Expr bound;
    private final boolean loops;
    private final boolean definesVariable;
    private final boolean hasForloopAttribute;
    private final Attributes attributes;
    private final AdapterCache itemSite = new AdapterCache();

    RenderTag(Statement.Partial tag, Binder binder) {
        super(binder.location(tag));
        Step.Call call = binder.resolution().call(tag);
        name = Objects.requireNonNull(call.writtenName()).intern();
        variable = Objects.requireNonNull(call.variable()).intern();
        bound = call.with() == null
                ? Constant.NIL
                : binder.expressions().named(call.with().value());
        loops = call.loops();
        definesVariable = call.with() != null && !call.hasArgument(variable);
        hasForloopAttribute = call.hasArgument("forloop");
        attributes = new Attributes(call, binder);
    }

    @Override
    public Signal render(Frame frame) {
        BoundTemplate partial = frame.render.templates().get(name, Lookup.PARTIAL);
        Object value = bound.evaluate(frame);
        if (!loops || !Iteration.isCollection(value)) {
            call(frame, partial, attributes.evaluate(frame), value);
            return Signal.NEXT;
        }
        try (Iteration items = Iteration.over(value, itemSite, frame.values)) {
            for (ForLoop loop = new ForLoop(name, items.length(), null); loop.index < items.length(); loop.index++) {
                Variables variables = attributes.evaluate(frame);
                call(
                        frame,
                        partial,
                        hasForloopAttribute ? variables : variables.plus("forloop", loop),
                        items.item(loop.index));
            }
        }
        return Signal.NEXT;
    }

    private void call(Frame frame, BoundTemplate partial, Variables variables, @Nullable Object value) {
        // Shopify lets an attribute or a global show through a nil. Without one, the variable is defined and nil.
        boolean passed = value != null || (definesVariable && frame.render.isUndefinedInPartials(variable));
        Calls.render(
                frame,
                location,
                frame.context(location),
                partial,
                passed ? variables.plus(variable, value) : variables);
    }

    @Override
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {
        rehearsal.calls(location, context, page -> name, Lookup.PARTIAL);
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at.afterFragment();
    }
}
