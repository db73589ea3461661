package dev.liquid.internal.lexer;

/**
 * Between {@code <!--[if mso]>} and the end of that comment, Outlook reads HTML and all other browsers read a comment. So
 * the text is followed as HTML, while the comment's end is looked for beside that, in whatever it stands.
 */
final class ConditionalComments {
    /** For a state outside. Inside, a state holds how much of {@code -->} or {@code --!>} it has seen. */
    static final int OUTSIDE = -1;

    private static final int TWO_DASHES = 2;
    private static final int DASHES_AND_BANG = 3;

    private ConditionalComments() {}

    /** Returns what has been seen after one more character, or {@link #OUTSIDE} if that ends the comment. */
    static int after(int seen, char c) {
        return switch (c) {
            case '-' -> seen == DASHES_AND_BANG ? 1 : Math.min(seen + 1, TWO_DASHES);
            case '!' -> seen == TWO_DASHES ? DASHES_AND_BANG : 0;
            case '>' -> seen >= TWO_DASHES ? OUTSIDE : 0;
            default -> 0;
        };
    }
}
