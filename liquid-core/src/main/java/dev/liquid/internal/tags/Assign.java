package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.nodes.SilentNode;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {% assign name = value | filter %}} sets a variable for the rest of the page, also from inside a loop. */
final class Assign extends SilentNode {
    static final TagDefinition TAG =
            TagDefinition.of(TagShape.simple(Form.ASSIGNMENT).silently(), Assign::new);

    private final int slot;
    private final Expr value;

    private Assign(Item.TagUse tag, Binder binder) {
        super(binder.location(tag));
        List<Term> terms = tag.head().terms();
        value = binder.expressions().output(terms.subList(1, terms.size()));
        slot = binder.slots().variable(((Term.Name) terms.get(0)).name());
    }

    @Override
    public Signal render(Frame frame) {
        return assign(value.evaluate(frame), frame);
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        return fuser.value(value).then(this::assign);
    }

    private Signal assign(@Nullable Object result, Frame frame) {
        frame.assign(slot, result);
        return Signal.NEXT;
    }
}
