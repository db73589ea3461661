package dev.liquid.internal.lexer;

/** No escaping makes an output safe. The message is for the template's author. */
public final class Unescapable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unescapable(String cause, String remedy) {
        this(cause + "; " + remedy + ", or print trusted text with '| raw'");
    }

    /** For a fault in the static text, which {@code raw} does not cure. */
    Unescapable(String message) {
        super(message, null, false, false);
    }
}
