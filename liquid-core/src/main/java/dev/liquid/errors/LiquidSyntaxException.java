package dev.liquid.errors;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A template that cannot be parsed. It holds all the errors that one parse found. */
public final class LiquidSyntaxException extends LiquidException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;

    /** Creates the exception from at least one problem. */
    public LiquidSyntaxException(
            List<Problem> problems, List<Position> callers, String source, @Nullable Throwable cause) {
        super(problems.get(0), callers, source, cause);
        this.problems = List.copyOf(problems);
    }

    /** Returns the errors in source order, at most 100. The first is {@link #problem()}. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    String describeProblems() {
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
