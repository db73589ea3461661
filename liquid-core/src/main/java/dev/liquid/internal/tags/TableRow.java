package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.loop.Iteration;
import dev.liquid.internal.loop.LoopDrop;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.reflect.AdapterCache;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code {% tablerow item in list cols: 3 limit: 2 offset: 1 %}…{% endtablerow %}} prints the rows and cells of a table. */
final class TableRow extends Node {

    private static final String FIRST_ROW = "<tr class=\"row1\">\n";
    private static final String END_OF_CELL = "</td>";
    private static final String END_OF_ROW = "</tr>\n";

    private final Expr collection;
    private final @Nullable Expr columns;
    private final @Nullable Expr limit;
    private final @Nullable Expr offset;
    private final int loopSlot;
    private final int itemSlot;
    private final Locals locals;
    private final Nodes body;
    private final AdapterCache itemSite = new AdapterCache();

    TableRow(Statement.TableRow tag, Binder binder) {
        super(binder.location(tag));
        collection = binder.expressions().named(tag.collection());
        columns = optional(tag.columns(), binder);
        limit = optional(tag.limit(), binder);
        offset = optional(tag.offset(), binder);
        locals = binder.slots().local(binder.resolution().item(tag));
        itemSlot = locals.slot;
        loopSlot = Objects.requireNonNull(locals.outer).slot;
        body = binder.body(tag.body());
    }

    private static @Nullable Expr optional(Part.@Nullable Argument argument, Binder binder) {
        return argument == null ? null : binder.expressions().value(argument.value());
    }

    @Override
    public Signal render(Frame frame) {
        Object items = collection.evaluate(frame);
        if (!Comparisons.isTruthy(items)) {
            return Signal.NEXT;
        }

        long from = integer(offset, 0, frame);
        long to = limit != null ? Numbers.saturatedSum(from, integer(limit, 0, frame)) : Iteration.UNLIMITED;
        try (Iteration iteration = new Iteration(items, from, to, false, itemSite, frame.values)) {
            Loop loop = new Loop(iteration.length(), integer(columns, iteration.length(), frame));
            frame.out.write(FIRST_ROW);
            Locals outer = frame.open(locals);
            try {
                cells(frame, iteration, loop);
            } finally {
                frame.close(outer);
            }
        }
        frame.out.write(END_OF_ROW);
        return Signal.NEXT;
    }

    private void cells(Frame frame, Iteration iteration, Loop loop) {
        frame.slots[loopSlot] = loop;
        for (; loop.index < iteration.length(); loop.index++) {
            frame.render.budget().step();
            frame.slots[itemSlot] = iteration.item(loop.index);
            frame.out.write(cell(loop.column()));
            Signal signal = frame.render.orDeferred(body.render(frame));
            frame.out.write(END_OF_CELL);
            if (signal == Signal.BREAK) {
                break;
            }
            if (loop.column() == loop.columns && loop.index < iteration.length() - 1) {
                frame.out.write(END_OF_ROW + "<tr class=\"row" + (loop.row() + 1) + "\">");
            }
        }
    }

    private static String cell(long column) {
        return "<td class=\"col" + column + "\">";
    }

    private static long integer(@Nullable Expr given, long ifAbsent, Frame frame) {
        if (given == null) {
            return ifAbsent;
        }
        Object value = given.evaluate(frame);
        Number integer = Numbers.truncated(value, frame.render.budget());
        return integer == null ? Numbers.integerArgument(value, frame.render.budget()) : Numbers.saturate(integer);
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        EscapeContext afterCells = planner.loop(
                this,
                at.afterText(FIRST_ROW),
                start -> body.plan(planner, start.afterText(cell(1))).afterText(END_OF_CELL));
        return afterCells.afterText(END_OF_ROW).join(at);
    }

    @Override
    public boolean isBlank() {
        return body.isBlank();
    }

    /** {@code tablerowloop}. Without a positive number of columns, all cells stand in one row. */
    private static final class Loop extends LoopDrop {
        final long columns;

        Loop(long length, long columns) {
            super(length);
            this.columns = columns;
        }

        long column() {
            return (columns > 0 ? index % columns : index) + 1;
        }

        long row() {
            return (columns > 0 ? index / columns : 0) + 1;
        }

        @Override
        protected Object ownMember(String name) {
            return switch (name) {
                case "col" -> column();
                case "col0" -> column() - 1;
                case "col_first" -> column() == 1;
                case "col_last" -> column() == columns;
                case "row" -> row();
                default -> Members.UNDEFINED;
            };
        }

        @Override
        public String toString() {
            return "Liquid::TablerowloopDrop";
        }
    }
}
