package dev.liquid.spring.themes;

import dev.liquid.errors.Problem;
import java.util.List;

/** A template has errors, a name is not allowed, the theme is past a limit, or a version is not kept. */
public final class ThemeRejectedException extends ThemeException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> errors;

    /** Creates the exception for a cause that lies in no template's source. */
    public ThemeRejectedException(String message) {
        this(message, List.of());
    }

    /** Creates the exception for errors in templates. */
    public ThemeRejectedException(String message, List<Problem> errors) {
        super(message);
        this.errors = List.copyOf(errors);
    }

    /** Returns the errors in the templates, with their places. Empty if the cause is another. */
    public List<Problem> errors() {
        return errors;
    }
}
