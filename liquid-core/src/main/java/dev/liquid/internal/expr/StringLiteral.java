package dev.liquid.internal.expr;

import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.runtime.Frame;

/** A string that the author wrote. Where the page is markup, it remembers that. */
public final class StringLiteral extends Constant {
    private final Marked marked;

    public StringLiteral(String text) {
        super(text);
        this.marked = new Marked(Mark.AUTHOR, text);
    }

    @Override
    public Object evaluate(Frame frame) {
        return frame.values.readsAuthorsText() ? marked : marked.text();
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        Marked text = marked;
        String plain = marked.text();
        return Code.of(frame -> frame.values.readsAuthorsText() ? text : plain);
    }
}
