package dev.liquid.internal.text;

import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.errors.TemplateNotFoundException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way to becoming a {@link LiquidException}. Code that knows no position throws it, and the nodes that
 * it passes add one. It has no stack trace, because a template can cause millions.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String inlineText;
    private final transient Supplier<String> explanation;
    private final @Nullable Limit limit;
    private final @Nullable String missingTemplate;
    private int offset = -1;
    private int length;

    private Fault(
            String inlineText,
            Supplier<String> explanation,
            @Nullable Limit limit,
            @Nullable String missingTemplate,
            @Nullable Throwable cause) {
        super(inlineText, cause, false, false);
        this.inlineText = inlineText;
        this.explanation = explanation;
        this.limit = limit;
        this.missingTemplate = missingTemplate;
    }

    public static Fault of(String message) {
        return new Fault(message, () -> message, null, null, null);
    }

    /** Shopify's text goes into the output, and the author also gets the detail. */
    public static Fault of(String shopifyText, Supplier<String> detail) {
        return new Fault(shopifyText, () -> shopifyText + detail.get(), null, null, null);
    }

    /** What Shopify calls an internal error: the output shows nothing of the reason. */
    public static Fault internal(String message, @Nullable Throwable cause) {
        return new Fault("internal", () -> message, null, null, cause);
    }

    /** Wraps what application code threw. Faults and errors of the JVM pass as they are. */
    public static Fault thrownBy(String culprit, Throwable thrown) {
        if (thrown instanceof Fault fault) {
            return fault;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return Thread.currentThread().isInterrupted()
                ? limit(Limit.INTERRUPTED, "")
                : internal(culprit + " failed: " + thrown, thrown);
    }

    public static Fault missingTemplate(String name, Supplier<String> explanation) {
        return new Fault("Could not find asset " + Strings.abbreviate(name), explanation, null, name, null);
    }

    public static Fault limit(Limit limit, Object value) {
        String message = switch (limit) {
            case TEMPLATE_SIZE ->
                "The template is larger than the template size limit of " + value + " bytes"
                        + setting("TemplateSize", "template-size");
            case NESTING -> "Nesting too deep: past the nesting limit of " + value + setting("Nesting", "nesting");
            case OUTPUT_SIZE ->
                "The output or a value is larger than the output size limit of " + value + " bytes"
                        + setting("OutputSize", "output-size");
            case STEPS ->
                "Too many loop steps and partial calls: past the steps limit of " + value + setting("Steps", "steps");
            case TIME -> "The render took longer than the time limit of " + value + setting("Time", "time");
            case MEMORY ->
                "The values held at once are larger than the memory limit of " + value + " bytes"
                        + setting("Memory", "memory");
            case DIGITS -> "A number is longer than the digits limit of " + value + setting("Digits", "digits");
            case INTERRUPTED -> "The render ended because its thread was interrupted";
        };
        return new Fault(limit == Limit.NESTING ? "Nesting too deep" : message, () -> message, limit, null, null);
    }

    private static String setting(String method, String property) {
        return " (setting: Limits.with" + method + ", liquid.limits." + property
                + "; for an untrusted loader, liquid.untrusted-limits." + property + ")";
    }

    /** Sets the place, unless a node closer to the cause has done so. */
    public Fault at(int start, int span) {
        if (offset < 0) {
            offset = start;
            length = span;
        }
        return this;
    }

    /** Forgets a place that lies in another source. */
    public Fault unplaced() {
        offset = -1;
        return this;
    }

    public String inlineText() {
        return inlineText;
    }

    public String explanation() {
        return explanation.get();
    }

    public @Nullable Limit limit() {
        return limit;
    }

    public Problem toProblem(Source source) {
        return source.problem(offset, length, explanation.get());
    }

    /** Returns the failure of a template that could not be read or parsed, with the tags that asked for it. */
    public static LiquidException withCallers(LiquidException cause, List<Position> callers) {
        if (cause instanceof LiquidSyntaxException syntax) {
            return new LiquidSyntaxException(syntax.problems(), callers, cause.source(), cause.getCause());
        }
        return cause instanceof LimitExceededException limit
                ? new LimitExceededException(limit.limit(), cause.problem(), callers, cause.source())
                : new LiquidRenderException(cause.problem(), callers, cause.source(), cause.getCause());
    }

    public LiquidException toException(Source source, List<Position> callers) {
        Problem problem = toProblem(source);
        if (limit != null) {
            return new LimitExceededException(limit, problem, callers, source.text());
        }
        if (missingTemplate != null) {
            return new TemplateNotFoundException(missingTemplate, problem, callers, source.text());
        }
        return new LiquidRenderException(problem, callers, source.text(), getCause());
    }
}
