package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;

/** Writes into a style. A valid value or address arrives whole, and in all other data the punctuation is escaped. */
final class StyleEscaper extends Escaper {
    /** What may stand where the output is. */
    enum Position {
        VALUE,
        ADDRESS_START,
        ADDRESS,
        /** In a string or comment, or where branches differ. */
        OTHER
    }

    private final Position position;
    private final Encoding outer;
    private final Encoding inAddress;
    private final boolean attribute;

    StyleEscaper(Position position, Encoding outer, boolean attribute, boolean xml) {
        this.position = position;
        this.outer = outer;
        this.attribute = attribute;
        this.inAddress =
                xml && !attribute ? Encoding.STYLE_ADDRESS.then(Encoding.STYLE_MARKUP) : Encoding.STYLE_ADDRESS;
    }

    @Override
    public void write(String text, Output out) {
        String safe = switch (position) {
            case VALUE -> CssValues.value(text, inAddress, out);
            case ADDRESS_START -> CssValues.address(text, inAddress, out);
            case ADDRESS -> inAddress.apply(text);
            case OTHER -> null;
        };
        if (safe == null) {
            Encoding.STYLE.then(outer).write(text, out);
        } else {
            outer.write(safe, out);
        }
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        if (kind == Mark.Kind.CSS && position == Position.VALUE) {
            // An element ends at "</", which in CSS can only stand in a string or comment.
            outer.write(attribute ? text : text.replace("</", "\\3c /").replace("-->", "--\\3e "), out);
        } else if (kind == Mark.Kind.URL && position == Position.ADDRESS_START) {
            inAddress.then(outer).write(text, out);
        } else {
            write(kind.hasReferences() ? Html.decode(text) : text, out);
        }
    }
}
