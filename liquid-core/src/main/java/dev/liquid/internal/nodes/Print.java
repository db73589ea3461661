package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.Reads;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import org.jspecify.annotations.Nullable;

/** {@code {{ value }}}. */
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
        Printer.print(result, location, frame);
        return Signal.NEXT;
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        Location at = location;
        return fuser.value(value)
                .either(
                        (result, frame) ->
                                result instanceof String text && Printer.writeByTable(text, frame.escaper(at), frame),
                        (written, frame) -> Signal.NEXT,
                        this::print);
    }

    @Override
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {
        if (value instanceof Constant literal && literal.value instanceof String text) {
            rehearsal.prints(location, context, new Marked(Mark.AUTHOR, text));
        }
    }

    @Override
    public final EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.value(location, at);
    }
}
