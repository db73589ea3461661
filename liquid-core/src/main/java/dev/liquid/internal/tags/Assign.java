package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Code;
import dev.liquid.internal.render.Expr;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Fuser;
import dev.liquid.internal.render.Signal;
import dev.liquid.internal.render.SilentNode;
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
        super(binder.site(tag));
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
