package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.loop.ForLoop;
import dev.liquid.internal.loop.Iteration;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.reflect.AdapterCache;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.TagState;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% for item in list reversed limit: 2 offset: 1 %}…{% else %}…{% endfor %}}. With {@code offset: continue} it goes
 * on where the last loop with the same variable and list stopped.
 */
final class For extends Node {

    private final String name;
    private final Expr collection;
    private final Expr limit;
    /** Null for {@code offset: continue}. */
    private final @Nullable Expr offset;

    private final boolean reversed;
    private final int loopSlot;
    private final int itemSlot;
    private final Locals locals;
    private final Nodes body;
    private final Nodes otherwise;
    private final AdapterCache itemSite = new AdapterCache();

    For(Statement.For tag, Binder binder) {
        super(binder.location(tag));
        name = (tag.variable().name() + "-" + Spelling.of(tag.collection())).intern();
        collection = binder.expressions().named(tag.collection());
        limit = optional(tag.limit(), binder);
        offset = tag.continues() ? null : optional(tag.offset(), binder);
        reversed = tag.reversed() != null;
        if (tag.continues()) {
            binder.shareLoopOffsets();
        }
        locals = binder.slots().local(binder.resolution().item(tag));
        itemSlot = locals.slot;
        loopSlot = Objects.requireNonNull(locals.outer).slot;
        Nodes each = binder.body(tag.body());
        Nodes none = tag.otherwise() == null ? Nodes.EMPTY : binder.body(tag.otherwise());
        boolean blank = each.isBlank() && none.isBlank();
        body = blank ? each.withoutText() : each;
        otherwise = blank ? none.withoutText() : none;
    }

    private static Expr optional(Part.@Nullable Argument argument, Binder binder) {
        return argument == null ? Constant.NIL : binder.expressions().value(argument.value());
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
