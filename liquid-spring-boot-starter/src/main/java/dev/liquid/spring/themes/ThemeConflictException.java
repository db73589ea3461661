package dev.liquid.spring.themes;

/** Someone else has changed the theme or its draft meanwhile. Open the draft again to see what it holds now. */
public final class ThemeConflictException extends ThemeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. */
    public ThemeConflictException(String message) {
        super(message);
    }
}
