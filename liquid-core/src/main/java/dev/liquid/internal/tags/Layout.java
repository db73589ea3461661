package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.layout.Layouts;
import dev.liquid.internal.nodes.Rehearsal;
import dev.liquid.internal.nodes.SilentNode;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Printing;

/** {@code {% layout 'name', key: value %}} wraps the page in another template. {@code none} and nil mean no layout. */
final class Layout extends SilentNode {

    private final Expr name;
    private final Attributes attributes;

    Layout(Statement.Layout tag, Binder binder) {
        super(binder.location(tag));
        binder.declareLayout();
        Step.Call call = binder.resolution().call(tag);
        name = call.nameParts().isEmpty() ? Constant.NIL : binder.expressions().value(tag.name());
        attributes = new Attributes(call, binder);
    }

    @Override
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {
        if (name instanceof Constant literal && literal.value instanceof String text) {
            rehearsal.choosesLayout(text);
        }
    }

    @Override
    public Signal render(Frame frame) {
        Object layout = name.evaluate(frame);
        if (layout != null && !Comparisons.isText(layout)) {
            throw Fault.of("The name of a layout must be a string, but is " + Printing.describe(layout));
        }
        Layouts.choose(frame, location, layout == null ? null : layout.toString(), attributes.evaluate(frame));
        return Signal.NEXT;
    }
}
