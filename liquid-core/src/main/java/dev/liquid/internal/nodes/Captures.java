package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.value.TextBuilder;

/** The rules for rendering into a value. It holds plain text, and is escaped only when it is printed. */
public final class Captures {
    private Captures() {}

    /** Returns the context for a captured body. In a JSON page only one that begins like JSON is more than a string. */
    public static EscapeContext startOf(EscapeContext at, int firstVisibleByte) {
        if (at.readsAuthorsText()) {
            return EscapeContext.CAPTURE;
        }
        boolean json = at.root().equals(EscapeContext.JSON) || at.root().equals(EscapeContext.JSON_CAPTURE);
        return json && "{[\"".indexOf(firstVisibleByte) >= 0 ? EscapeContext.JSON_CAPTURE : EscapeContext.NONE;
    }

    /**
     * Returns what was captured as a value.
     *
     * @param end the context in which the body ended
     */
    public static CharSequence value(Frame frame, Marked captured, EscapeContext end) {
        frame.values.budget().work(captured.weight());
        if (end.equals(EscapeContext.CAPTURE)) {
            return captured.hasAuthorsTag()
                    ? captured.remarked(mark -> mark.kind() == Mark.Kind.DATA ? mark.as(Mark.Kind.IN_MARKUP) : mark)
                    : captured;
        }
        // Text that stops in the middle of a tag or string is not safe.
        if (!end.isText() || end.equals(EscapeContext.NONE)) {
            return captured.text();
        }
        if (!end.equals(EscapeContext.JSON_CAPTURE)) {
            return new Marked(Mark.Kind.HTML, captured.text());
        }
        TextBuilder json = new TextBuilder(frame.values.budget());
        for (int part = 0; part < captured.parts(); part++) {
            json.append(captured.written(part));
        }
        return new Marked(Mark.of(Mark.Kind.JSON).seal().writtenAs(json.toString()), captured.text());
    }
}
