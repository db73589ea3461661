package dev.liquid.internal.lexer;

import java.util.Set;

/**
 * Inside {@code <svg>} and {@code <math>}, a browser reads tags also in a {@code title}, {@code textarea}, {@code script}
 * or {@code style}. Only its tree tells for sure where these two end. So such an element is followed as raw text, and
 * refused where the two readings put an output in different places.
 *
 * @param open a letter for each open element that matters, the outermost first
 * @param ifSelfClosing what is open after the current tag if that ends in {@code />}
 * @param text where a browser is in the current raw-text element: in text, or in something that hides tags
 */
record ForeignContent(String open, String ifSelfClosing, Mode text) {
    static final ForeignContent OUTSIDE = new ForeignContent("", "", Mode.TEXT);

    /** For finished markup, which has no outputs to protect. */
    static final ForeignContent UNFOLLOWED = new ForeignContent("-", "-", Mode.TEXT);

    static final Set<String> ROOTS = Set.of("svg", "math");

    private static final String SVG = "s";
    private static final String MATH = "m";

    /** An element of SVG or MathML that may hold HTML. */
    private static final String HOLDER = "o";

    private static final String HTML = "h";

    /** Stands for more than {@link #DEEPEST} elements. A bound lets the states of a loop settle. */
    private static final String MANY = "?";

    private static final int DEEPEST = 5;

    private static final Set<String> SVG_HOLDERS = Set.of("foreignobject", "desc");
    private static final Set<String> MATH_HOLDERS = Set.of("mi", "mo", "mn", "ms", "mtext", "annotation-xml");

    /** HTML's own elements, at which a browser closes what is foreign. */
    private static final Set<String> BREAKING_OUT =
            Set.of(("b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li"
                            + " listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var")
                    .split(" "));

    private static ForeignContent of(String open) {
        return open.isEmpty() ? OUTSIDE : new ForeignContent(open, open, Mode.TEXT);
    }

    /** Whether a browser may read the tags in a raw-text element that starts here. */
    boolean readsTags() {
        return !open.isEmpty() && !open.endsWith(HTML) && !equals(UNFOLLOWED);
    }

    ForeignContent afterStartTagName(String name) {
        if (equals(UNFOLLOWED)) {
            return this;
        } else if (ROOTS.contains(name)) {
            return opening(name.equals("svg") ? SVG : MATH);
        } else if (!readsTags()) {
            return this;
        } else if (BREAKING_OUT.contains(name)) {
            int holder = open.lastIndexOf(HOLDER);
            return holder < 0 ? OUTSIDE : of(open.substring(0, holder + 1) + HTML);
        }
        boolean holder =
                open.endsWith(SVG) ? SVG_HOLDERS.contains(name) : open.endsWith(MATH) && MATH_HOLDERS.contains(name);
        return holder ? opening(HOLDER) : this;
    }

    private ForeignContent opening(String element) {
        return new ForeignContent(
                open.length() < DEEPEST && !open.equals(MANY) ? open + element : MANY, open, Mode.TEXT);
    }

    ForeignContent afterEndTagName(String name) {
        if (ROOTS.contains(name)) {
            return closing(name.equals("svg") ? SVG : MATH);
        }
        String root = SVG_HOLDERS.contains(name) ? SVG : MATH_HOLDERS.contains(name) ? MATH : "";
        // The start of this element may be in another file.
        return root.isEmpty() ? this : open.isEmpty() ? of(root) : closing(HOLDER);
    }

    private ForeignContent closing(String element) {
        int at = open.lastIndexOf(element);
        String inside = open.substring(at + 1);
        // A browser may ignore an end tag that would have to reach through another svg or math.
        boolean doubtful = readsTags() && (inside.contains(SVG) || inside.contains(MATH));
        return at < 0 || doubtful ? this : of(open.substring(0, at));
    }

    ForeignContent afterTag(boolean selfClosing) {
        return open.equals(ifSelfClosing) && text == Mode.TEXT ? this : of(selfClosing ? ifSelfClosing : open);
    }

    /** Reads a piece of a raw-text element as markup. The last piece includes the end tag. */
    ForeignContent afterRawText(String tag, String piece) {
        // A script or style in the piece is raw text in a title, which holds HTML, and markup elsewhere.
        Mode end = endOf(piece, PageLanguage.XML);
        end = end == Mode.TEXT ? endOf(piece, PageLanguage.WEB_XML) : end;
        boolean code = tag.equals("script") || tag.equals("style");
        if (end == Mode.TEXT || (code && (end == Mode.CDATA || end == Mode.COMMENT || end == Mode.DECLARATION))) {
            return new ForeignContent(open, open, end);
        }
        throw new Unescapable("Inside <svg> or <math> a browser reads the tags in a <" + tag
                + "> element, and one is left open here; "
                + (code ? "put the code in <![CDATA[ ]]>" : "write its '<' as &lt;")
                + ". If the <svg> or <math> should have ended, close it in the file and branch that open it");
    }

    private Mode endOf(String piece, PageLanguage language) {
        return language.read(State.of(text), piece).end().mode();
    }

    // Written out, because a record's own methods take long to start.
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof ForeignContent foreign
                        && open.equals(foreign.open)
                        && ifSelfClosing.equals(foreign.ifSelfClosing)
                        && text == foreign.text);
    }

    @Override
    public int hashCode() {
        return 31 * open.hashCode() + text.hashCode();
    }
}
