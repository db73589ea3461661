package dev.liquid.internal.tags;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.Body;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.TagContext;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.render.Calls;
import dev.liquid.internal.render.Captures;
import dev.liquid.internal.render.Expr;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Library;
import dev.liquid.internal.render.Print;
import dev.liquid.internal.render.Render;
import dev.liquid.internal.render.Signal;
import dev.liquid.internal.render.Site;
import dev.liquid.internal.render.Unit;
import dev.liquid.internal.render.Variables;
import dev.liquid.internal.value.Exports;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of an application's tag. It follows what the tag prints, so that each value is escaped for its place. */
final class UserTagContext implements TagContext {
    private final Frame frame;
    private final Render render;
    private final Site site;
    private Place place;
    private Signal signal = Signal.NEXT;

    UserTagContext(Frame frame, Site site) {
        this.frame = frame;
        this.render = frame.render;
        this.site = site;
        this.place = frame.place(site);
    }

    Signal finish(String name) {
        Place start = frame.place(site);
        if (!start.admits(place)) {
            throw Calls.unbalanced("the tag '" + name + "'", start, place);
        }
        return signal;
    }

    private static Expr valueOf(Expression expression) {
        if (expression instanceof UserTagMarkup.ParsedExpression parsed) {
            return parsed.value();
        }
        throw new IllegalArgumentException(
                "'" + expression.source() + "' was read as arguments, so pass it to arguments()");
    }

    @Override
    public @Nullable Object evaluate(Expression expression) {
        return Exports.of(valueOf(expression).evaluate(frame), render);
    }

    @Override
    public boolean test(Expression expression) {
        return valueOf(expression).test(frame);
    }

    @Override
    public Arguments arguments(Expression arguments) {
        if (arguments instanceof UserTagMarkup.ParsedArguments parsed) {
            return parsed.arguments().export(frame);
        }
        throw new IllegalArgumentException(
                "'" + arguments.source() + "' was not read by TagMarkup.arguments(), so pass it to evaluate()");
    }

    @Override
    public void print(@Nullable Object value) {
        Object adapted = render.adapt(value);
        // Safe markup in text is written as it is, and may open an element whose content has other rules.
        boolean asMarkup = adapted instanceof Marked marked && marked.kind() == Marked.Kind.MARKUP && place.isText();
        Print.write(adapted, place.escaper(), frame);
        place = asMarkup ? place.afterText(String.valueOf(adapted)) : place.afterValue();
    }

    @Override
    public void printMarkup(String markup) {
        render.budget().work(markup.length());
        frame.out.write(markup.getBytes(StandardCharsets.UTF_8));
        place = place.afterText(markup);
    }

    @Override
    public boolean render(Body body) {
        return render(body, Map.of());
    }

    @Override
    public boolean render(Body body, Map<String, ? extends @Nullable Object> variables) {
        if (signal == Signal.NEXT) {
            Unit unit = ((UserTagMarkup.ParsedBody) body).unit();
            Place start = place;
            place = Calls.endOf(unit, start);
            signal = Calls.body(frame, site, unit, start, Variables.of(variables, render));
        }
        return signal == Signal.NEXT;
    }

    @Override
    public CharSequence capture(Body body) {
        if (signal != Signal.NEXT) {
            return "";
        }
        Unit unit = ((UserTagMarkup.ParsedBody) body).unit();
        Place start = place.root().equals(Place.HTML) ? Place.HTML : Place.NONE;
        Place end = Calls.endOf(unit, start);
        int mark = frame.out.beginCapture();
        try {
            signal = Calls.body(frame, site, unit, start, Variables.NONE);
        } catch (RuntimeException e) {
            frame.out.abortCapture(mark);
            throw e;
        }
        return (CharSequence) Objects.requireNonNull(Exports.of(Captures.end(frame, mark, end), render));
    }

    @Override
    public void assign(String name, @Nullable Object value) {
        frame.assign(name, render.adapt(value));
    }

    @Override
    public void renderPartial(String name, Map<String, ? extends @Nullable Object> variables) {
        Calls.isolated(frame, site, place, render.load(name, Library.Use.PARTIAL), Variables.of(variables, render));
        place = place.afterFragment();
    }

    @Override
    public @Nullable Object variable(String name) {
        return render.variable(name);
    }

    @Override
    public Locale locale() {
        return render.locale();
    }

    @Override
    public ZoneId zone() {
        return render.zone();
    }

    @Override
    public Clock clock() {
        return render.clock();
    }

    @Override
    public <T> Optional<T> attribute(String name, Class<T> type) {
        return render.attribute(name, type);
    }

    @Override
    public String templateName() {
        return render.templateName();
    }

    @Override
    public @Nullable Object member(@Nullable Object target, String name) {
        return render.member(target, name);
    }

    @Override
    public String text(@Nullable Object value) {
        return render.text(value);
    }

    @Override
    public <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
        return render.convert(value, type);
    }

    @Override
    public RuntimeException fail(String message) {
        return render.fail(message);
    }
}
