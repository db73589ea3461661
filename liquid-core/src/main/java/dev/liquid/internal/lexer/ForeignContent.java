package dev.liquid.internal.lexer;

import java.util.Set;

/**
 * Inside {@code <svg>} and {@code <math>}, a browser reads tags also in a {@code title}, {@code textarea}, {@code script}
 * or {@code style}. Only its tree tells for sure where these two end. So such an element is followed as raw text, and
 * refused where the two readings put an output in different places.
 *
 * <p>A state holds how many of each are open, as two digits of one number, which is negative in a script or style that hides its tags.
 */
final class ForeignContent {
    static final int OUTSIDE = 0;

    static final Set<String> ROOTS = Set.of("svg", "math");

    private static final int SVG = 1;
    private static final int MATH = 10;

    /** A bound lets the states of a loop settle. */
    private static final int DEEPEST = 3;

    /** HTML's own elements, at which a browser closes what is foreign. */
    private static final Set<String> BREAKING_OUT =
            Set.of(("b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li"
                            + " listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var")
                    .split(" "));

    private ForeignContent() {}

    static int afterStartTag(int open, String name) {
        return switch (name) {
            case "svg" -> count(open, SVG) < DEEPEST ? open + SVG : open;
            case "math" -> count(open, MATH) < DEEPEST ? open + MATH : open;
            default -> open != OUTSIDE && BREAKING_OUT.contains(name) ? OUTSIDE : open;
        };
    }

    static int afterEndTag(int open, String name) {
        return switch (name) {
            case "svg" -> count(open, SVG) > 0 ? open - SVG : open;
            case "math" -> count(open, MATH) > 0 ? open - MATH : open;
            // These hold HTML, which does not break out of them.
            case "foreignobject", "desc" -> count(open, SVG) == 0 ? open + SVG : open;
            case "mi", "mo", "mn", "ms", "mtext", "annotation-xml" -> count(open, MATH) == 0 ? open + MATH : open;
            default -> open;
        };
    }

    private static int count(int open, int root) {
        return open / root % 10;
    }

    /** Reads a piece of a raw-text element as markup. The last piece includes the end tag. */
    static int afterRawText(int open, String tag, String piece) {
        // A script or style in the piece is raw text in a title, which holds HTML, and markup elsewhere.
        Mode end = endOf(piece, PageLanguage.XML);
        end = end == Mode.TEXT ? endOf(piece, PageLanguage.WEB_XML) : end;
        if (end == Mode.TEXT) {
            return open;
        }
        boolean code = tag.equals("script") || tag.equals("style");
        if (code && (end == Mode.CDATA || end == Mode.COMMENT || end == Mode.DECLARATION)) {
            return -open;
        }
        throw new Unescapable(
                "Inside <svg> or <math> a browser reads the tags in a <" + tag + "> element, and one is left open here",
                code ? "put the code in <![CDATA[ ]]>" : "write its '<' as &lt;");
    }

    private static Mode endOf(String piece, PageLanguage language) {
        return language.read(State.of(Mode.TEXT), piece).end().mode();
    }
}
