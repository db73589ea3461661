package dev.liquid.internal.tags.custom;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.Body;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.TagContext;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.nodes.Captures;
import dev.liquid.internal.nodes.Printer;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Fragment;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.Variables;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.Values;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.ZoneId;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of an application's tag. It follows what the tag prints, so that each value is escaped for its place. */
final class UserTagContext implements TagContext {
    /** A tag may evaluate any number of texts, and no limit counts those that are kept here. */
    private static final int MOST_HANDED_OUT = 16;

    private final Frame frame;
    private final Values values;
    private final Location location;
    private EscapeContext context;
    /** The texts that the tag has been handed. If it hands one back, that has its marks again. */
    private final IdentityHashMap<Object, Marked> handedOut = new IdentityHashMap<>(2);

    private Signal signal = Signal.NEXT;

    UserTagContext(Frame frame, Location location) {
        this.frame = frame;
        this.values = frame.values;
        this.location = location;
        this.context = frame.context(location);
    }

    Signal finish(String name) {
        EscapeContext start = frame.context(location);
        if (!start.admits(context)) {
            throw Calls.unbalanced("the tag '" + name + "'", start, context);
        }
        return signal;
    }

    private static Expr valueOf(Expression expression) {
        if (expression instanceof UserTagMarkup.ExpressionHandle handle && handle.value != null) {
            return handle.value;
        }
        throw new IllegalArgumentException(
                "'" + expression.source() + "' was read as arguments, so pass it to arguments()");
    }

    @Override
    public @Nullable Object evaluate(Expression expression) {
        return export(valueOf(expression).evaluate(frame));
    }

    private @Nullable Object export(@Nullable Object value) {
        Object exported = Exports.of(value, values);
        if (value instanceof Marked marked && !marked.isEmpty() && handedOut.size() < MOST_HANDED_OUT) {
            handedOut.put(exported, marked);
        }
        return exported;
    }

    private @Nullable Object adapt(@Nullable Object value) {
        Marked marked = handedOut.get(value);
        return marked != null ? marked : values.adapt(value);
    }

    @Override
    public boolean test(Expression expression) {
        return valueOf(expression).test(frame);
    }

    @Override
    public Arguments arguments(Expression arguments) {
        if (arguments instanceof UserTagMarkup.ExpressionHandle handle && handle.arguments != null) {
            return handle.arguments.export(frame, this::export);
        }
        throw new IllegalArgumentException(
                "'" + arguments.source() + "' was not read by TagMarkup.arguments(), so pass it to evaluate()");
    }

    @Override
    public void print(@Nullable Object value) {
        Object adapted = adapt(value);
        // Safe markup in text is written as it is, and may open an element whose content has other rules.
        boolean asMarkup = adapted instanceof Marked marked
                && marked.parts() == 1
                && marked.mark(0).kind() == Mark.Kind.HTML
                && context.isText();
        Printer.print(adapted, location, context, context.escaper(), frame);
        context = asMarkup ? context.afterText(String.valueOf(value)) : context.afterValue();
    }

    @Override
    public void printMarkup(String markup) {
        values.budget().work(markup.length());
        frame.out.write(markup.getBytes(StandardCharsets.UTF_8));
        context = context.afterText(markup);
    }

    @Override
    public boolean render(Body body) {
        return render(body, Map.of());
    }

    @Override
    public boolean render(Body body, Map<String, ? extends @Nullable Object> variables) {
        if (signal == Signal.NEXT) {
            Fragment fragment = ((UserTagMarkup.BodyHandle) body).fragment();
            EscapeContext start = context;
            context = Calls.plan(frame, fragment, start).end();
            signal = Calls.tagBody(frame, location, start, fragment, Variables.of(variables, this::adapt));
        }
        return signal == Signal.NEXT;
    }

    @Override
    public CharSequence capture(Body body) {
        if (signal != Signal.NEXT) {
            return "";
        }
        Fragment fragment = ((UserTagMarkup.BodyHandle) body).fragment();
        EscapeContext start = values.escapesHtml() ? EscapeContext.CAPTURE : EscapeContext.NONE;

        try (Output.Capture capture = frame.out.capture()) {
            signal = Calls.tagBody(frame, location, start, fragment, Variables.NONE);
            return (CharSequence) Objects.requireNonNull(export(Captures.value(frame, capture.marked(), start)));
        }
    }

    @Override
    public void assign(String name, @Nullable Object value) {
        frame.assign(name, adapt(value));
    }

    @Override
    public void renderPartial(String name, Map<String, ? extends @Nullable Object> variables) {
        Calls.render(
                frame,
                location,
                context,
                frame.render.templates().get(name, Lookup.PARTIAL),
                Variables.of(variables, this::adapt));
        context = context.afterFragment();
    }

    @Override
    public @Nullable Object variable(String name) {
        return values.variable(name);
    }

    @Override
    public SafeHtml markup(List<String> texts, List<? extends @Nullable Object> inserted) {
        return values.markup(texts, inserted);
    }

    @Override
    public Locale locale() {
        return values.locale();
    }

    @Override
    public ZoneId zone() {
        return values.zone();
    }

    @Override
    public Clock clock() {
        return values.clock();
    }

    @Override
    public <T> Optional<T> attribute(String name, Class<T> type) {
        return values.attribute(name, type);
    }

    @Override
    public String templateName() {
        return values.templateName();
    }

    @Override
    public @Nullable Object member(@Nullable Object target, String name) {
        return values.member(target, name);
    }

    @Override
    public String text(@Nullable Object value) {
        return values.text(value);
    }

    @Override
    public <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
        return values.convert(value, type);
    }

    @Override
    public void checkSize(long bytes) {
        values.checkSize(bytes);
    }

    @Override
    public RuntimeException fail(String message) {
        return values.fail(message);
    }
}
