package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.runtime.Frame;

/** The rules for rendering into a value. */
public final class Captures {
    private Captures() {}

    /** Markup is captured as markup. Other pages capture plain text, which is escaped once, when it is printed. */
    public static EscapeContext startOf(EscapeContext at, int firstVisibleByte) {
        EscapeContext root = at.root();
        boolean jsonFragment = root.equals(EscapeContext.JSON)
                && (firstVisibleByte == '{' || firstVisibleByte == '[' || firstVisibleByte == '"');
        return root.equals(EscapeContext.HTML) || root.equals(EscapeContext.XML) || jsonFragment
                ? root
                : EscapeContext.NONE;
    }

    /** Returns captured text as a value. Text that stops in the middle of a tag is not safe. */
    public static Object value(Frame frame, String text, EscapeContext end) {
        frame.render.budget().work(text.length());
        return end.isText() && !end.equals(EscapeContext.NONE) ? new Marked(Marked.Kind.MARKUP, text) : text;
    }
}
