package dev.liquid.internal.runtime;

import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.options.OnError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives what went wrong in a render its position, and throws, prints or skips it as the error mode says. */
public final class Failures {
    private static final int MOST_ERRORS = 1000;
    private static final int MOST_WARNINGS = 100;

    private final Render render;
    private final OnError onError;
    private final List<LiquidException> errors = new ArrayList<>();
    private final Map<Spot, Problem> warnings = new LinkedHashMap<>();

    /** The exception that is on its way out. */
    private @Nullable LiquidException thrown;

    private boolean thrownIsFinal;
    private @Nullable Runnable strayJump;

    private record Spot(Source source, int offset) {}

    /** Carries the exception of a template that could not be parsed to the tag that called it. */
    static final class BrokenTemplate extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final LiquidException exception;

        BrokenTemplate(LiquidException exception) {
            super(null, null, false, false);
            this.exception = exception;
        }
    }

    Failures(Render render, OnError onError) {
        this.render = render;
        this.onError = onError;
    }

    List<LiquidException> errors() {
        return List.copyOf(errors);
    }

    List<Problem> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Lists a warning about a place in the frame's template. Only the first for each place is kept, or even worded. */
    public void warn(Frame frame, int offset, int length, Supplier<String> message) {
        Source source = frame.template.source();
        Spot spot = new Spot(source, offset);
        if (warnings.size() < MOST_WARNINGS && !warnings.containsKey(spot)) {
            warnings.put(spot, source.problem(offset, length, message.get()));
        }
    }

    /**
     * Handles the failure of a node, and returns only if the render goes on.
     *
     * @param blank whether the node never prints, not even an error
     */
    public void handle(Throwable failure, Frame frame, Location node, boolean blank) {
        handle(failure, frame, node, blank, canSkip(node, frame));
    }

    /** Handles a failure in a body that has only static text. */
    public void handleInText(Throwable failure, Frame frame, int offset) {
        handle(failure, frame, Location.at(offset), true, true);
    }

    private void handle(Throwable failure, Frame frame, Location location, boolean blank, boolean canSkip) {
        if (failure instanceof LiquidException own && own == thrown) {
            throw own;
        }
        Source source = frame.template.source();
        String inline;
        if (failure instanceof BrokenTemplate broken) {
            LiquidException cause = broken.exception;
            report(
                    () -> withCallers(cause, frame, location),
                    cause instanceof LimitExceededException limit ? limit.limit() : null,
                    !canSkip);
            inline = cause instanceof LiquidSyntaxException
                    ? "Liquid syntax error (" + cause.templateName() + " line " + cause.line() + "): "
                            + cause.problem().message()
                    : inlineMessage(source, location, "internal");
        } else {
            Fault fault = toFault(failure).at(location.offset(), location.length());
            report(
                    () -> fault.toException(source, frame.callers()),
                    fault.limit(),
                    failure instanceof Output.SinkFailure || failure instanceof StackOverflowError || !canSkip);
            inline = onError == OnError.INLINE ? inlineMessage(source, location, fault.inlineText()) : "";
        }
        try {
            if (!blank && !(onError == OnError.INLINE && print(inline, frame, location))) {
                // What follows counts on a value here, even an empty one.
                print("", frame, location);
            }
            render.budget().checkClock();
        } catch (RuntimeException limit) {
            handle(limit, frame, location, blank, canSkip);
        }
    }

    /** Whether the escapers after a node still hold if it prints nothing. That is not so if it ends a script. */
    private static boolean canSkip(Location node, Frame frame) {
        try {
            EscapeContext start = frame.context(node);
            EscapeContext end = frame.plan.ends()[node.index()];
            // Without its name a tag is text, and what stands in it is markup.
            return start.isText() || (start.admits(end) && (!start.awaitsTagName() || end.awaitsTagName()));
        } catch (Unescapable tooManyPlaces) {
            return false;
        }
    }

    private void report(Supplier<LiquidException> exception, @Nullable Limit limit, boolean endsRender) {
        boolean last = endsRender || (limit != null && !(limit == Limit.NESTING && onError == OnError.INLINE));
        if (last || onError == OnError.THROW) {
            thrown = exception.get();
            thrownIsFinal = last;
            throw thrown;
        }
        if (errors.size() < MOST_ERRORS) {
            errors.add(exception.get());
        }
    }

    /** For a failure outside any node, which no mode can skip. */
    public LiquidException endWith(Throwable failure) {
        if (failure instanceof LiquidException own && own == thrown) {
            return own;
        }
        thrown = failure instanceof BrokenTemplate broken
                ? broken.exception
                : toFault(failure).at(0, 1).toException(render.page.template.source(), List.of());
        thrownIsFinal = true;
        return thrown;
    }

    /** Sorts what came out of an application's tag: the engine's own failures pass, and the tag's are wrapped. */
    public RuntimeException fromTag(String name, RuntimeException failure) {
        boolean own = failure == thrown
                || failure instanceof BrokenTemplate
                || failure instanceof Output.Overflow
                || failure instanceof Output.SinkFailure
                || failure instanceof Unescapable;
        return own ? failure : Fault.thrownBy("The tag '" + name + "'", failure);
    }

    /** An application's tag may catch errors of its body, but not a limit. */
    public void rethrowIfFinal() {
        if (thrown != null && thrownIsFinal) {
            throw thrown;
        }
    }

    private Fault toFault(Throwable failure) {
        if (failure instanceof Fault fault) {
            return fault;
        }
        if (failure instanceof Output.Overflow) {
            return render.budget().tooLarge();
        }
        if (failure instanceof StackOverflowError) {
            return render.budget().tooDeep();
        }
        if (failure instanceof Unescapable refused) {
            return Planner.refusal(refused);
        }
        if (failure instanceof Output.SinkFailure) {
            return Fault.internal("The output could not be written: " + failure.getCause(), failure.getCause());
        }
        return Fault.thrownBy("Reading a value", failure);
    }

    private static LiquidException withCallers(LiquidException cause, Frame frame, Location location) {
        List<Position> callers = new ArrayList<>(frame.callers());
        callers.add(0, frame.template.source().position(location.offset()));
        return Fault.withCallers(cause, callers);
    }

    private static String inlineMessage(Source source, Location location, String text) {
        return "Liquid error (" + (source.isNamed() ? source.name() + " " : "") + "line "
                + source.line(location.lineOffset()) + "): " + text;
    }

    private static boolean print(String message, Frame frame, Location location) {
        try {
            frame.context(location).escaper().write(message, frame.out);
            return true;
        } catch (Unescapable noPlaceForText) {
            // The error is still in the result.
            return false;
        }
    }

    /** Notes a {@code break} or {@code continue} that no loop of its own template encloses. */
    public void noteJump(Frame frame, Location location, String tagName) {
        strayJump = () -> warn(
                frame,
                location.offset(),
                location.length(),
                () -> "'" + tagName + "' is outside a loop, so it ends the template.");
    }

    public void warnOfStrayJump() {
        if (strayJump != null) {
            strayJump.run();
        }
    }
}
