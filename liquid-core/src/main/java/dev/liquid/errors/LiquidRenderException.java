package dev.liquid.errors;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A failure while a template renders, or while its loader reads it. */
public final class LiquidRenderException extends LiquidException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. */
    public LiquidRenderException(Problem problem, List<Position> callers, String source, @Nullable Throwable cause) {
        super(problem, callers, source, cause);
    }
}
