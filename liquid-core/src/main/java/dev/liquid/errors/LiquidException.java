package dev.liquid.errors;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any failure to load, parse or render a template. A failure in application code is the cause.
 *
 * <p>{@link #getMessage()} quotes template source, so show it to authors and not to visitors.
 */
public abstract sealed class LiquidException extends RuntimeException
        permits LiquidSyntaxException, LiquidRenderException, TemplateNotFoundException, LimitExceededException {
    private static final long serialVersionUID = 1L;
    private static final int CALLERS_SHOWN = 10;

    private final Problem problem;
    private final List<Position> callers;
    private final String source;

    LiquidException(Problem problem, List<Position> callers, String source, @Nullable Throwable cause) {
        super(problem.message(), cause);
        this.problem = problem;
        this.callers = List.copyOf(callers);
        this.source = source;
    }

    /** Returns the cause and the place as data. */
    public Problem problem() {
        return problem;
    }

    /** Returns the name of the template that holds the fault. */
    public String templateName() {
        return problem.position().template();
    }

    /** Returns the line, from 1, or 0 if the template could not be read. */
    public int line() {
        return problem.position().line();
    }

    /** Returns the column, from 1, or 0 if the template could not be read. */
    public int column() {
        return problem.position().column();
    }

    /** Returns the tags that led to the failing template, innermost first. Empty for a fault in the page. */
    public List<Position> callers() {
        return callers;
    }

    /** Returns the whole source of the failing template, or an empty string if it could not be read. */
    public String source() {
        return source;
    }

    /** Returns the position, the cause, an excerpt with a caret, and the chain of callers. */
    @Override
    public String getMessage() {
        StringBuilder message = new StringBuilder(describeProblems());
        callers.stream()
                .limit(CALLERS_SHOWN)
                .forEach(caller -> message.append("\n  called from ").append(caller));
        if (callers.size() > CALLERS_SHOWN) {
            message.append("\n  and ").append(callers.size() - CALLERS_SHOWN).append(" more callers");
        }
        return message.toString();
    }

    String describeProblems() {
        return problem.toString();
    }
}
