package dev.liquid.internal.parse;

import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one parse. */
public final class Diagnostics {
    private static final int MOST = 100;

    private final Source source;
    private final boolean ignoring;
    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private @Nullable Throwable cause;

    public Diagnostics(Source source) {
        this(source, false);
    }

    private Diagnostics(Source source, boolean ignoring) {
        this.source = source;
        this.ignoring = ignoring;
    }

    /** Returns diagnostics for a source that is being typed, where only a limit counts. */
    public static Diagnostics ignoring(Source source) {
        return new Diagnostics(source, true);
    }

    public void error(Token token, String message) {
        error(Fault.of(message).at(token.start(), token.length()));
    }

    /** Notes a syntax error. A limit ends the parse at once. */
    public void error(Fault fault) {
        if (fault.limit() != null) {
            throw fault.toException(source, List.of());
        }
        if (ignoring) {
            return;
        }
        errors.add(fault.toProblem(source));
        cause = cause == null ? fault.getCause() : cause;
        if (errors.size() == MOST) {
            failIfAny();
        }
    }

    void warn(Fault fault) {
        if (!ignoring && warnings.size() < MOST) {
            warnings.add(fault.toProblem(source));
        }
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public void failIfAny() {
        if (!errors.isEmpty()) {
            errors.sort(Comparator.comparing(
                    Problem::position, Comparator.comparingInt(Position::line).thenComparingInt(Position::column)));
            throw new LiquidSyntaxException(errors, List.of(), source.text(), cause);
        }
    }
}
