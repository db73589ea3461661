package dev.liquid.internal.render;

import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.internal.escape.Unescapable;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.options.OnError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives what went wrong in a render its position, and throws, prints or skips it as the error mode says. */
public final class Failures {
    private static final int MOST_ERRORS = 1000;

    private final Render render;
    private final OnError onError;
    private final List<LiquidException> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<List<Object>, LiquidException> brokenTemplates = new HashMap<>();
    /** The exception that is on its way out. */
    private @Nullable LiquidException thrown;

    private boolean thrownIsFinal;
    private @Nullable Supplier<Problem> strayJump;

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
        return List.copyOf(warnings);
    }

    /** Returns only if the render goes on. The node is null if the failure lies in static text. */
    void handle(Throwable failure, Frame frame, @Nullable Node node, int bodyOffset) {
        if (failure instanceof LiquidException own && own == thrown) {
            throw own;
        }
        Site site = node == null ? new Site(0, bodyOffset, 1, 0, bodyOffset) : node.site;
        Source source = frame.template.source();
        String inline;
        if (failure instanceof BrokenTemplate broken) {
            LiquidException cause = broken.exception;
            report(
                    () -> withCallers(cause, frame, site),
                    cause instanceof LimitExceededException limit ? limit.limit() : null,
                    !canSkip(node, frame));
            inline = cause instanceof LiquidSyntaxException
                    ? "Liquid syntax error (" + cause.templateName() + " line " + cause.line() + "): "
                            + cause.problem().message()
                    : inlineMessage(source, site, "internal");
        } else {
            Fault fault = toFault(failure).at(site.offset(), site.length());
            report(
                    () -> fault.toException(source, frame.callers()),
                    fault.limit(),
                    failure instanceof Output.SinkFailure
                            || failure instanceof StackOverflowError
                            || !canSkip(node, frame));
            inline = onError == OnError.INLINE ? inlineMessage(source, site, fault.inlineText()) : "";
        }
        try {
            if (node != null && !node.isBlank() && !(onError == OnError.INLINE && print(inline, frame, site))) {
                // What follows counts on a value here, even an empty one.
                print("", frame, site);
            }
            render.budget().checkClock();
        } catch (RuntimeException limit) {
            handle(limit, frame, node, bodyOffset);
        }
    }

    /** Whether the escapers after a node still hold if it prints nothing. That is not so if it ends a script. */
    private static boolean canSkip(@Nullable Node node, Frame frame) {
        try {
            return node == null
                    || frame.place(node.site).isText()
                    || frame.place(node.site).admits(frame.plan.ends[node.site.index()]);
        } catch (Unescapable tooManyPlaces) {
            return false;
        }
    }

    /** Remembers a template that could not be parsed, or each error would parse and keep a copy of its own. */
    BrokenTemplate noteBroken(String name, Library.Use use, LiquidException exception) {
        brokenTemplates.put(List.of(name, use), exception);
        return new BrokenTemplate(exception);
    }

    void rethrowIfBroken(String name, Library.Use use) {
        LiquidException known = brokenTemplates.get(List.of(name, use));
        if (known != null) {
            throw new BrokenTemplate(known);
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
    LiquidException endWith(Throwable failure) {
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

    private static LiquidException withCallers(LiquidException cause, Frame frame, Site site) {
        List<Position> callers = new ArrayList<>(frame.callers());
        callers.add(0, frame.template.source().position(site.offset()));
        return Fault.withCallers(cause, callers);
    }

    private static String inlineMessage(Source source, Site site, String text) {
        return "Liquid error (" + (source.isNamed() ? source.name() + " " : "") + "line "
                + source.line(site.lineOffset()) + "): " + text;
    }

    private static boolean print(String message, Frame frame, Site site) {
        try {
            frame.place(site).escaper().write(message, frame.out);
            return true;
        } catch (Unescapable noPlaceForText) {
            // The error is still in the result.
            return false;
        }
    }

    /** Notes a {@code break} or {@code continue} that no loop of its own template encloses. */
    public void noteJump(Frame frame, Site site, String tagName) {
        strayJump = () -> frame.template
                .source()
                .problem(site.offset(), site.length(), "'" + tagName + "' is outside a loop, so it ends the template.");
    }

    void warnOfStrayJump() {
        if (strayJump != null && warnings.size() < MOST_ERRORS) {
            warnings.add(strayJump.get());
        }
    }
}
