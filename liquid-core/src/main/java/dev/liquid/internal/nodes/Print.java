package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.Reads;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code {{ value }}}, and the rules by which any value is written to the page. */
public class Print extends Node {
    private final Expr value;

    protected Print(Location location, Expr value) {
        super(location);
        this.value = value;
    }

    public static Print of(Location location, Expr value) {
        return value instanceof Reads.Member member ? new PrintMember(location, member) : new Print(location, value);
    }

    @Override
    public Signal render(Frame frame) {
        return print(value.evaluate(frame), frame);
    }

    final Signal print(@Nullable Object result, Frame frame) {
        write(result, frame.escaper(location), frame);
        return Signal.NEXT;
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        Location at = location;
        return fuser.value(value)
                .either(
                        (result, frame) -> result instanceof String,
                        (text, frame) -> {
                            writeString((String) Objects.requireNonNull(text), frame.escaper(at), frame);
                            return Signal.NEXT;
                        },
                        this::print);
    }

    @Override
    public final EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.value(location, at);
    }

    public static void write(@Nullable Object value, Escaper escaper, Frame frame) {
        if (value instanceof String text) {
            writeString(text, escaper, frame);
        } else if (!escaper.writesNumbersAsIs() || !writeShortNumber(value, frame.out)) {
            writeOther(value, escaper, frame);
        }
    }

    static void writeString(String text, Escaper escaper, Frame frame) {
        frame.render.budget().work(text.length());
        escaper.writeText(text, frame.out);
    }

    private static boolean writeShortNumber(@Nullable Object value, Output out) {
        if (value instanceof Long number) {
            out.write(number.longValue());
        } else if (value instanceof Integer number) {
            out.write(number.longValue());
        } else if (value instanceof BigDecimal decimal
                && decimal.scale() > 0
                && decimal.scale() < 18
                && decimal.precision() < 18) {
            out.writeDecimal(decimal.scaleByPowerOfTen(decimal.scale()).longValue(), decimal.scale());
        } else {
            return value instanceof Double number && Floats.writeShort(number, out);
        }
        return true;
    }

    private static void writeOther(@Nullable Object value, Escaper escaper, Frame frame) {
        Values values = frame.values;
        if (value instanceof Marked marked) {
            values.budget().work(marked.length());
            escaper.write(marked, frame.out);
        } else if (escaper.wantsJson()) {
            escaper.write(new Marked(Marked.Kind.JSON, Json.of(value, values)), frame.out);
        } else if (value instanceof Boolean || Numbers.isNumber(value)) {
            escaper.writeLiteral(Printing.text(value, values), frame.out);
        } else if (!(value instanceof List<?> list)) {
            escaper.write(Printing.text(value, values), frame.out);
        } else if (escaper.joinsLists() || list.isEmpty()) {
            TextBuilder joined = new TextBuilder(values.budget());
            eachLeaf(list, 1, values, leaf -> joined.append(Printing.text(leaf, values)));
            escaper.write(joined.toString(), frame.out);
        } else {
            eachLeaf(list, 1, values, leaf -> write(leaf, escaper, frame));
        }
    }

    /** An array prints as its items, with nothing between them. */
    private static void eachLeaf(List<?> list, int depth, Values values, Consumer<@Nullable Object> action) {
        values.budget().checkDepth(depth);
        for (Object raw : list) {
            values.budget().work(Budget.ITEM);
            Object item = values.adapt(raw);
            if (item instanceof List<?> inner) {
                eachLeaf(inner, depth + 1, values, action);
            } else {
                action.accept(item);
            }
        }
    }
}
