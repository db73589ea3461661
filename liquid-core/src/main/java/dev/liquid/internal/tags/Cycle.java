package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Print;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Terms;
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
    static final TagDefinition TAG = TagDefinition.of(TagShape.simple(Form.CYCLE), Cycle::new);

    private final Expr[] values;
    private final @Nullable Expr group;
    private final Object unnamedGroup;

    private Cycle(Item.TagUse tag, Binder binder) {
        super(binder.location(tag));
        group = Header.of(tag)
                .option("group")
                .map(Term.Keyword::value)
                .map(binder.expressions()::value)
                .orElse(null);
        List<Term> terms = tag.head().terms().stream()
                .filter(term -> !(term instanceof Term.Keyword))
                .toList();
        values = terms.stream().map(binder.expressions()::value).toArray(Expr[]::new);
        unnamedGroup = terms.stream().allMatch(Cycle::isLiteral)
                ? terms.stream().map(Terms::print).collect(Collectors.joining(", ", "[", "]"))
                : new Object();
    }

    private static boolean isLiteral(Term term) {
        return term instanceof Term.Range range
                ? isLiteral(range.from()) && isLiteral(range.to())
                : !(term instanceof Term.Path);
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
        Print.write(next.evaluate(frame), frame.escaper(location), frame);
        return Signal.NEXT;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return planner.value(location, at);
    }
}
