package dev.liquid.internal.render;

import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code {{ value }}}, and the rules by which any value is written to the page. */
public class Print extends Node {
    private final Expr value;

    Print(Site site, Expr value) {
        super(site);
        this.value = value;
    }

    @Override
    public Signal render(Frame frame) {
        return print(value.evaluate(frame), frame);
    }

    final Signal print(@Nullable Object result, Frame frame) {
        write(result, frame.escaper(site), frame);
        return Signal.NEXT;
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        Site at = site;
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
    public final Place plan(Planner planner, Place at) {
        return planner.value(site, at);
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
        Render render = frame.render;
        if (value instanceof Marked marked) {
            render.budget().work(marked.length());
            escaper.write(marked, frame.out);
        } else if (escaper.wantsJson()) {
            escaper.write(new Marked(Marked.Kind.JSON, Json.of(value, render)), frame.out);
        } else if (value instanceof Boolean || Numbers.isNumber(value)) {
            escaper.writeLiteral(Printing.text(value, render), frame.out);
        } else if (!(value instanceof List<?> list)) {
            escaper.write(Printing.text(value, render), frame.out);
        } else if (escaper.joinsLists() || list.isEmpty()) {
            TextBuilder joined = new TextBuilder(render.budget());
            eachLeaf(list, 1, render, leaf -> joined.append(Printing.text(leaf, render)));
            escaper.write(joined.toString(), frame.out);
        } else {
            eachLeaf(list, 1, render, leaf -> write(leaf, escaper, frame));
        }
    }

    /** An array prints as its items, with nothing between them. */
    private static void eachLeaf(List<?> list, int depth, Render render, Consumer<@Nullable Object> action) {
        render.budget().checkDepth(depth);
        for (Object raw : list) {
            render.budget().work(Budget.ITEM);
            Object item = render.adapt(raw);
            if (item instanceof List<?> inner) {
                eachLeaf(inner, depth + 1, render, action);
            } else {
                action.accept(item);
            }
        }
    }
}
