package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.share.Shareable;
import dev.liquid.internal.value.Walks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member that is handed on to a variable, a partial, a loop or a filter. It tells where its value came from, so that after
 * {@code render 'card', product: line.product} the card's {@code product.rating} is loaded for the products of all the lines.
 */
public final class NamedMember extends Expr implements Shareable {
    private final Reads.Member member;
    private final List<String> path;
    private final boolean onlyLists;

    /** Most filters get a text or a number, so theirs is told only if it is a list. */
    public NamedMember(Reads.Member member, boolean onlyLists) {
        this.member = member;
        this.path = member.path();
        this.onlyLists = onlyLists;
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        return tell(member.evaluate(frame), frame);
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        return fuser.value(member).then(this::tell);
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        return List.of(member, onlyLists);
    }

    private @Nullable Object tell(@Nullable Object value, Frame frame) {
        Walks walks = frame.values.walks();
        if (walks != null && value != null && (!onlyLists || value instanceof List<?>)) {
            Object root = member.root(frame);
            if (root != null) {
                walks.named(this, value, root, path);
            }
        }
        return value;
    }
}
