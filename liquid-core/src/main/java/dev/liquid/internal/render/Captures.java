package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Marked;

/** The rules for rendering into a value. */
public final class Captures {
    private Captures() {}

    /** Markup is captured as markup. Other pages capture plain text, which is escaped once, when it is printed. */
    public static Place startOf(Place at, int firstVisibleByte) {
        Place root = at.root();
        boolean jsonFragment = root.equals(Place.JSON)
                && (firstVisibleByte == '{' || firstVisibleByte == '[' || firstVisibleByte == '"');
        return root.equals(Place.HTML) || root.equals(Place.XML) || jsonFragment ? root : Place.NONE;
    }

    /** Ends a capture. Text that stops in the middle of a tag is not safe. */
    public static Object end(Frame frame, int mark, Place end) {
        String text = frame.out.endCapture(mark);
        frame.render.budget().work(text.length());
        return end.isText() && !end.equals(Place.NONE) ? new Marked(Marked.Kind.MARKUP, text) : text;
    }
}
