package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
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
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.Variables;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% include name with value as alias, key: value %}} renders a partial that shares the variables of its caller.
 * The partial runs once for each item if the value is an array.
 */
final class Include extends Node {

    private final Expr name;
    private final @Nullable Expr bound;
    /** Null if it follows a computed name. */
    private final @Nullable String variable;

    private final List<Attribute> attributes = new ArrayList<>();
    private final @Nullable Locals locals;
    private final AdapterCache itemSite = new AdapterCache();

    /** An attribute is a local of the caller, because each one sees those before it. */
    private record Attribute(Expr value, Locals local) {}

    Include(Statement.Partial tag, Binder binder) {
        super(binder.location(tag));
        Step.Call call = binder.resolution().call(tag);
        name = binder.expressions().value(tag.name());
        bound = call.with() == null
                ? null
                : binder.expressions().named(call.with().value());
        variable = call.variable();
        locals = binder.slots().locals(call.scope());
        for (int i = 0; i < call.arguments().size(); i++) {
            attributes.add(new Attribute(
                    binder.expressions().named(call.arguments().get(i).value()),
                    binder.slots().local(call.locals().get(i))));
        }
        binder.shareLoopOffsets();
    }

    @Override
    public Signal render(Frame frame) {
        if (frame.isolated) {
            throw Fault.of(
                    "include usage is not allowed in this context",
                    () -> ": inside a partial that 'render' called, use 'render'.");
        }
        Object named = name.evaluate(frame);
        if (named == null || !Comparisons.isText(named)) {
            throw Fault.of(
                    "Argument error in tag 'include' - Illegal template name",
                    () -> ": got " + Printing.describe(named));
        }
        String templateName = named.toString();
        BoundTemplate partial = frame.render.templates().get(templateName, Lookup.PARTIAL);
        Object value = bound != null ? bound.evaluate(frame) : frame.find(templateName);
        Locals outer = frame.open(locals);
        long held = 0;
        try {
            for (Attribute attribute : attributes) {
                Object argument = attribute.value.evaluate(frame);
                frame.declare(attribute.local, argument);
                held += Weight.of(argument);
            }
            return call(
                    frame,
                    partial,
                    variable != null ? variable : Step.Call.variableOf(templateName),
                    value == Members.UNDEFINED ? null : value,
                    held);
        } finally {
            frame.close(outer);
        }
    }

    private Signal call(Frame frame, BoundTemplate partial, String variable, @Nullable Object value, long held) {
        Budget budget = frame.render.budget();
        try {
            budget.hold(held);
            if (!(value instanceof List<?>)) {
                return Calls.include(frame, location, partial, Variables.of(variable, value));
            }
            Signal signal = Signal.NEXT;
            try (Iteration items = Iteration.over(value, itemSite, frame.values)) {
                for (long i = 0; i < items.length(); i++) {
                    frame.render.defer(signal);
                    signal = Calls.include(frame, location, partial, Variables.of(variable, items.item(i)));
                }
            }
            return signal;
        } finally {
            budget.hold(-held);
        }
    }

    @Override
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {
        if (name instanceof Constant literal && literal.value instanceof String text) {
            rehearsal.calls(location, context, page -> text, Lookup.PARTIAL);
        }
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at.afterFragment();
    }
}
