package dev.liquid.internal.lexer;

/** No escaping makes an output safe. The message is for the template's author. */
public final class Unescapable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unescapable(String cause, String remedy) {
        super(cause + "; " + remedy + ", or print trusted text with '| raw'", null, false, false);
    }
}
