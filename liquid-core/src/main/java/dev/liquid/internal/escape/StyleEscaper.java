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
        AFTER_SLASH,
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
        this.inAddress = xml && !attribute
                ? Encoding.Code.STYLE_ADDRESS.then(Encoding.Code.STYLE_MARKUP)
                : Encoding.Code.STYLE_ADDRESS;
    }

    @Override
    public boolean takesWhole(String text) {
        try (Output nowhere = Output.open(null, 0)) {
            return position == Position.VALUE
                    && text.indexOf('(') >= 0
                    && text.equals(CssValues.value(text, inAddress, nowhere));
        }
    }

    @Override
    public void write(String text, Output out) {
        if (position == Position.AFTER_SLASH && out.watcher() == null && out.lastByte() == '/') {
            out.watch(new UrlStart(UrlStart.Policy.IMAGE, false, "", true, out));
        }
        String safe = switch (position) {
            case VALUE -> CssValues.value(text, inAddress, out);
            case ADDRESS_START -> CssValues.address(text, inAddress, out);
            case AFTER_SLASH, ADDRESS -> inAddress.apply(text);
            case OTHER -> null;
        };
        if (safe == null) {
            Encoding.Code.STYLE.then(outer).write(text, out);
        } else {
            outer.write(attribute ? safe : withoutReferences(safe), out);
        }
    }

    /** Inside SVG a browser decodes the references in a style element. */
    private static String withoutReferences(String css) {
        StringBuilder safe = new StringBuilder();
        int copied = 0;
        for (int at = css.indexOf('&'); at >= 0; at = css.indexOf('&', at + 1)) {
            if (AmpersandGuard.mayComplete(css, at + 1)) {
                safe.append(css, copied, at).append(Encoding.cssEscape('&'));
                copied = at + 1;
            }
        }
        return copied == 0 ? css : safe.append(css, copied, css.length()).toString();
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
