package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.value.Walks;
import org.jspecify.annotations.Nullable;

/**
 * A member that gets a name, as in {@code render 'card', product: line.product}. It tells where its value came from, so
 * that the card's {@code product.rating} is loaded for the products of all the lines.
 */
public final class NamedMember extends Expr {
    private final Reads.Member member;

    public NamedMember(Reads.Member member) {
        this.member = member;
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        return tell(member.evaluate(frame), frame);
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        return fuser.value(member).then(this::tell);
    }

    private @Nullable Object tell(@Nullable Object value, Frame frame) {
        Walks walks = frame.values.walks();
        if (walks != null && value != null) {
            Object root = member.root(frame);
            if (root != null) {
                walks.named(this, value, root, member.path());
            }
        }
        return value;
    }
}
