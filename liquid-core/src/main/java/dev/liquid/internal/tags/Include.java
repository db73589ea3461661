package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.Slots;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Calls;
import dev.liquid.internal.render.Compiled;
import dev.liquid.internal.render.Expr;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Library;
import dev.liquid.internal.render.Locals;
import dev.liquid.internal.render.Node;
import dev.liquid.internal.render.Planner;
import dev.liquid.internal.render.Signal;
import dev.liquid.internal.render.Variables;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Weight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% include name with value as alias, key: value %}} renders a partial that shares the variables of its caller.
 * The partial runs once for each item if the value is an array.
 */
final class Include extends Node {
    static final TagDefinition TAG = TagDefinition.of(TagShape.simple(Form.INCLUDE), Include::new);

    private final Expr name;
    private final @Nullable Expr bound;
    private final @Nullable String alias;
    private final List<Attribute> attributes = new ArrayList<>();
    private final @Nullable Locals locals;

    /** An attribute is a local of the caller, because each one sees those before it. */
    private record Attribute(Expr value, int slot, @Nullable Locals locals) {}

    private Include(Item.TagUse tag, Binder binder) {
        super(binder.site(tag));
        Header header = Header.of(tag);
        name = binder.expressions().value(header.terms().get(0));
        bound = header.option("with")
                .or(() -> header.option("for"))
                .map(Term.Keyword::value)
                .map(binder.expressions()::value)
                .orElse(null);
        alias = header.name().orElse(null);
        Slots slots = binder.slots();
        locals = slots.locals();
        header.attributes()
                .forEach((key, term) -> attributes.add(
                        new Attribute(binder.expressions().value(term), slots.declare(key), slots.locals())));
        slots.closeTo(locals);
        binder.shareLoopOffsets();
    }

    /** Returns the variable that a partial gets its value in: the last part of its name. */
    static String variableOf(String templateName) {
        int end = templateName.length();
        while (end > 0 && templateName.charAt(end - 1) == '/') {
            end--;
        }
        return templateName.substring(templateName.lastIndexOf('/', end - 1) + 1, end);
    }

    @Override
    public Signal render(Frame frame) {
        if (frame.isIsolated()) {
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
        Compiled partial = frame.render.load(templateName, Library.Use.PARTIAL);
        Object value = bound != null ? bound.evaluate(frame) : frame.find(templateName);
        Locals outer = frame.open(locals);
        long held = Weight.of(value);
        try {
            for (Attribute attribute : attributes) {
                frame.slots[attribute.slot] = attribute.value.evaluate(frame);
                frame.locals = attribute.locals;
                held += Weight.of(frame.slots[attribute.slot]);
            }
            return call(
                    frame,
                    partial,
                    alias != null ? alias : variableOf(templateName),
                    value == Members.UNDEFINED ? null : value,
                    held);
        } finally {
            frame.close(outer);
        }
    }

    private Signal call(Frame frame, Compiled partial, String variable, @Nullable Object value, long held) {
        Budget budget = frame.render.budget();
        try {
            budget.hold(held);
            Signal signal = Signal.NEXT;
            for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
                frame.render.defer(signal);
                signal = Calls.inOpenScope(frame, site, partial, Variables.of(variable, frame.render.adapt(item)));
            }
            return signal;
        } finally {
            budget.hold(-held);
        }
    }

    @Override
    public Place plan(Planner planner, Place at) {
        return at.afterFragment();
    }
}
