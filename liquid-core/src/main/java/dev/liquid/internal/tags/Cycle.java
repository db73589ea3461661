package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Printer;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.value.ValueKey;
import dev.liquid.internal.value.Weight;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% cycle 'a', 'b' %}} or {@code {% cycle group: 'a', 'b' %}} prints the next of its values. Tags without a group
 * share their position if they list the same literals.
 */
final class Cycle extends Node {

    private final Expr[] values;
    private final @Nullable Expr group;
    private final Object unnamedGroup;

    Cycle(Statement.Cycle tag, Binder binder) {
        super(binder.location(tag));
        group = tag.group() == null
                ? null
                : binder.expressions().value(tag.group().value());
        List<Expression> written = tag.values();
        values = written.stream().map(binder.expressions()::value).toArray(Expr[]::new);
        unnamedGroup = written.stream().allMatch(Cycle::isLiteral)
                ? written.stream().map(Spelling::of).collect(Collectors.joining(", ", "[", "]"))
                : new Object();
    }

    private static boolean isLiteral(Expression value) {
        return !(value instanceof Expression.Path) && value.parts().stream().allMatch(Cycle::isLiteral);
    }

    @Override
    public Signal render(Frame frame) {
        Object name = group == null ? null : group.evaluate(frame);
        int position = frame.tagState()
                .advanceCycle(
                        group == null ? unnamedGroup : ValueKey.of(name, frame.values),
                        group == null ? 0 : Weight.of(name),
                        values.length);
        Expr next = position < values.length ? values[position] : Constant.NIL;
        Printer.print(next.evaluate(frame), location, frame);
        return Signal.NEXT;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.value(location, at);
    }
}
