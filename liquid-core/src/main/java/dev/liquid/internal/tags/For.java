package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.Slots;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.reflect.AdapterCache;
import dev.liquid.internal.runtime.ForLoop;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Iteration;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.TagState;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Terms;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Numbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% for item in list reversed limit: 2 offset: 1 %}…{% else %}…{% endfor %}}. With {@code offset: continue} it goes
 * on where the last loop with the same variable and list stopped.
 */
final class For extends Node {
    static final TagDefinition TAG = TagDefinition.of(
            TagShape.block(Form.FOR).withBranch("else", Form.TEXT).silently(), For::new);

    private final String name;
    private final Expr collection;
    private final Expr limit;
    /** Null for {@code offset: continue}. */
    private final @Nullable Expr offset;

    private final boolean reversed;
    private final int loopSlot;
    private final int itemSlot;
    private final @Nullable Locals locals;
    private final Nodes body;
    private final Nodes otherwise;
    private final AdapterCache itemSite = new AdapterCache();

    private For(Item.TagUse tag, Binder binder) {
        super(binder.location(tag));
        if (tag.branches().size() > 1) {
            Token second = tag.branches().get(1).token();
            throw Fault.of("A 'for' loop can have only one 'else'.").at(second.start(), second.length());
        }
        Header header = Header.of(tag);
        Map<String, Term> attributes = header.attributes();
        String variable = header.name().orElseThrow();
        name = variable + "-" + Terms.print(header.terms().get(1));
        collection = binder.expressions().value(header.terms().get(1));
        limit = optional(attributes.get("limit"), binder);
        offset = attributes.get("offset") instanceof Term.Path path
                        && Terms.print(path).equals("continue")
                ? null
                : optional(attributes.get("offset"), binder);
        reversed = header.option("reversed").isPresent();
        if (offset == null) {
            binder.shareLoopOffsets();
        }

        Slots slots = binder.slots();
        Locals outer = slots.locals();
        loopSlot = slots.declareLoop("forloop");
        itemSlot = slots.declare(variable);
        locals = slots.locals();
        Nodes each = binder.loopBody(tag.head());
        slots.closeTo(outer);

        Nodes none = tag.branches().isEmpty()
                ? Nodes.EMPTY
                : binder.body(tag.branches().get(0));
        boolean blank = each.isBlank() && none.isBlank();
        body = blank ? each.withoutText() : each;
        otherwise = blank ? none.withoutText() : none;
    }

    private static Expr optional(@Nullable Term term, Binder binder) {
        return term == null ? Constant.NIL : binder.expressions().value(term);
    }

    @Override
    public Signal render(Frame frame) {
        Budget budget = frame.render.budget();
        TagState tagState = frame.tagState();
        long from = offset == null ? tagState.loopOffset(name) : integer(offset.evaluate(frame), budget);
        Object items = collection.evaluate(frame);
        Object count = limit.evaluate(frame);
        long to = count == null ? Iteration.UNLIMITED : Numbers.saturatedSum(integer(count, budget), from);
        try (Iteration iteration = new Iteration(items, from, to, reversed, itemSite, frame.values)) {
            if (frame.sharesLoopOffsets()) {
                tagState.setLoopOffset(name, Numbers.saturatedSum(from, iteration.length()));
            }
            if (iteration.length() > 0) {
                repeat(frame, iteration);
                return Signal.NEXT;
            }
        }
        return otherwise.render(frame);
    }

    private void repeat(Frame frame, Iteration iteration) {
        Budget budget = frame.render.budget();
        TagState tagState = frame.tagState();
        long length = iteration.length();
        ForLoop parent = tagState.loop;
        ForLoop loop = new ForLoop(name, length, parent);
        Locals outer = frame.open(locals);
        tagState.loop = loop;
        frame.slots[loopSlot] = loop;
        try {
            for (long i = 0; i < length; i++) {
                budget.step();
                frame.slots[itemSlot] = iteration.item(i);
                Signal signal = frame.render.orDeferred(body.render(frame));
                loop.index++;
                if (signal == Signal.BREAK) {
                    break;
                }
            }
        } finally {
            tagState.loop = parent;
            frame.close(outer);
        }
    }

    private static long integer(@Nullable Object value, Budget budget) {
        return value == null ? 0 : Numbers.integerArgument(value, budget);
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.loop(this, at, start -> body.plan(planner, start)).join(otherwise.plan(planner, at));
    }

    @Override
    public boolean isBlank() {
        return body.isBlank() && otherwise.isBlank();
    }
}
