package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.escape.MarkedWriter;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rules by which any value is written to the page. */
public final class Printer {
    private static final int DIGITS_OF_A_DOUBLE = 14;
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};

    private Printer() {}

    /** Prints a value where the plan has a node. */
    public static void print(@Nullable Object value, Location at, Frame frame) {
        if (value instanceof String text) {
            printString(text, at, frame);
            return;
        }
        Escaper escaper = frame.escaper(at);
        boolean done = value instanceof Marked marked
                ? marked.isInert() && writeByTable(marked.text(), escaper, frame)
                : escaper.writesNumbersAsIs() && writeShortNumber(value, frame.out);
        if (!done) {
            print(value, at, frame.context(at), escaper, frame);
        }
    }

    static void printString(String text, Location at, Frame frame) {
        Escaper escaper = frame.escaper(at);
        if (!writeByTable(text, escaper, frame) && !escaper.writeAddress(text, frame.out)) {
            print(text, at, frame.context(at), escaper, frame);
        }
    }

    static boolean writeByTable(String text, Escaper escaper, Frame frame) {
        frame.values.budget().work(text.length());
        return escaper.writeByTable(text, frame.out);
    }

    /** Prints a value in any context, without the short ways. */
    public static void print(@Nullable Object value, Location at, EscapeContext context, Escaper escaper, Frame frame) {
        frame.notePrinting(at);
        EscapeContext json = context.asJson();
        if (json == null) {
            write(value, at, context, escaper, frame);
        } else {
            // A capture in a JSON page holds plain text, and beside it what the page will get.
            String plain = textOf(value, at, EscapeContext.NONE, frame);
            frame.out.record(plain, Mark.DATA.writtenAs(textOf(value, at, json, frame)));
        }
        frame.values.budget().checkMemory(frame.out.recordedBytes());
    }

    private static String textOf(@Nullable Object value, Location at, EscapeContext context, Frame frame) {
        try (Output.Capture capture = frame.out.capture()) {
            write(value, at, context, context.escaper(), frame);
            return capture.text();
        }
    }

    private static boolean writeShortNumber(@Nullable Object value, Output out) {
        if (value instanceof Long number) {
            out.write(number.longValue());
        } else if (value instanceof Integer number) {
            out.write(number.longValue());
        } else if (value instanceof BigDecimal decimal
                && decimal.scale() > 0
                && decimal.scale() < POWERS_OF_TEN.length
                && decimal.precision() <= DIGITS_OF_A_DOUBLE) {
            // This finds the digits without making an object, and is exact for so few.
            out.writeDecimal((long) Math.rint(decimal.doubleValue() * POWERS_OF_TEN[decimal.scale()]), decimal.scale());
        } else {
            return value instanceof Double number && Floats.writeShort(number, out);
        }
        return true;
    }

    private static void write(
            @Nullable Object value, Location at, EscapeContext context, Escaper escaper, Frame frame) {
        Values values = frame.values;
        if (value instanceof String text) {
            values.budget().work(text.length());
            escaper.write(text, frame.out);
        } else if (value instanceof Marked marked) {
            writeMarked(marked, at, context, escaper, frame);
        } else if (escaper.wantsJson()) {
            escaper.write(Mark.Kind.JSON, Json.of(value, values), frame.out);
        } else if (value instanceof Boolean || Numbers.isNumber(value)) {
            escaper.writeLiteral(Printing.text(value, values), frame.out);
        } else if (!(value instanceof List<?> list)) {
            escaper.write(Printing.text(value, values), frame.out);
        } else if (escaper.joinsLists() || list.isEmpty()) {
            TextBuilder joined = new TextBuilder(values.budget());
            eachLeaf(list, 1, values, leaf -> joined.append(Printing.markedText(leaf, values)));
            write(joined.build(), at, context, escaper, frame);
        } else {
            eachLeaf(list, 1, values, leaf -> {
                write(leaf, at, context, escaper, frame);
                values.budget().checkMemory(frame.out.recordedBytes());
            });
        }
    }

    private static void writeMarked(Marked text, Location at, EscapeContext context, Escaper escaper, Frame frame) {
        frame.values.budget().work(text.weight() * context.breadth());
        if (!MarkedWriter.write(text, context, escaper, frame.out) && context.isElementText() && text.hasAuthorsTag()) {
            frame.render
                    .failures()
                    .warn(
                            frame,
                            at.offset(),
                            at.length(),
                            () ->
                                    "The markup in this value is shown as text. It must close each tag, quote, comment and"
                                            + " script that it opens, and any data in it must be valid where it lands.");
        }
    }

    /** An array prints as its items, with nothing between them. */
    private static void eachLeaf(List<?> list, int depth, Values values, Consumer<@Nullable Object> action) {
        values.budget().checkDepth(depth);
        for (Object raw : list) {
            Object item = values.adaptItem(raw);
            if (item instanceof List<?> inner) {
                eachLeaf(inner, depth + 1, values, action);
            } else {
                action.accept(item);
            }
        }
    }
}
