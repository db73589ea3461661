package dev.liquid.errors;

import java.util.List;

/** A template went past a limit, or its thread was interrupted. The message names the limit, its value and its setting. */
public final class LimitExceededException extends LiquidException {
    private static final long serialVersionUID = 1L;

    private final Limit limit;

    /** Creates the exception. */
    public LimitExceededException(Limit limit, Problem problem, List<Position> callers, String source) {
        super(problem, callers, source, null);
        this.limit = limit;
    }

    /** Returns the limit that was hit. */
    public Limit limit() {
        return limit;
    }

    /** The kinds of limit. Later releases may add more. */
    public enum Limit {
        /** The size of one template's source. */
        TEMPLATE_SIZE,
        /** The depth of blocks, partials, expressions or data. */
        NESTING,
        /** The size of the output or of one value. */
        OUTPUT_SIZE,
        /** Loop steps and partial calls. */
        STEPS,
        /** The time of one render. */
        TIME,
        /** The size of all values that a render holds at once. */
        MEMORY,
        /** The digits of one number. */
        DIGITS,
        /** The thread was interrupted. Its flag stays set. */
        INTERRUPTED
    }
}
