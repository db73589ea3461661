package dev.liquid.spring.themes;

/** The store has refused something, and has changed nothing. The message is meant for the person who edits the theme. */
public abstract sealed class ThemeException extends RuntimeException
        permits ThemeConflictException, ThemeRejectedException {
    private static final long serialVersionUID = 1L;

    ThemeException(String message) {
        super(message);
    }
}
