package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.layout.Layouts;
import dev.liquid.internal.nodes.SilentNode;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Terms;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Printing;

/** {@code {% layout 'name', key: value %}} wraps the page in another template. {@code none} and nil mean no layout. */
final class Layout extends SilentNode {
    static final TagDefinition TAG =
            TagDefinition.of(TagShape.simple(Form.LAYOUT).silently(), Layout::new);

    private final Expr name;
    private final Attributes attributes;

    private Layout(Item.TagUse tag, Binder binder) {
        super(binder.location(tag));
        binder.declareLayout();
        Header header = Header.of(tag);
        Term term = header.terms().get(0);
        name = term instanceof Term.Path && Terms.print(term).equals("none")
                ? Constant.NIL
                : binder.expressions().value(term);
        attributes = new Attributes(header, binder);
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
