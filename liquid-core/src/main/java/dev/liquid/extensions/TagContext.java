package dev.liquid.extensions;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a tag can do while it renders. Not for applications to implement. */
public interface TagContext extends RenderContext {
    /** Returns the value of an expression. */
    @Nullable
    Object evaluate(Expression expression);

    /** Returns whether an expression is neither nil nor false. */
    boolean test(Expression expression);

    /** Evaluates what {@link TagMarkup#arguments()} read. */
    Arguments arguments(Expression arguments);

    /** Prints a value as an output would, escaped for the place that the page has reached. */
    void print(@Nullable Object value);

    /**
     * Prints text as if it stood in the template, without escaping. Values and bodies that follow are escaped for the
     * place where it ends, so {@code printMarkup("<a href=\"")} makes the next value a URL. Never pass users' text.
     */
    void printMarkup(String markup);

    /**
     * Renders a body. Each call counts as a loop step.
     *
     * @return false if it met {@code break} or {@code continue}, which go to the loop around the tag; the tag's bodies
     *     then render no more
     */
    boolean render(Body body);

    /** As {@link #render(Body)}, with variables that only the body sees. */
    boolean render(Body body, Map<String, ? extends @Nullable Object> variables);

    /** Renders a body as {@code capture} does. The result is {@link SafeHtml} in an HTML page, and otherwise plain text, not yet escaped. */
    CharSequence capture(Body body);

    /** Sets a variable as {@code assign} does. */
    void assign(String name, @Nullable Object value);

    /** Renders a partial as {@code render} does: it sees these variables and the globals. */
    void renderPartial(String name, Map<String, ? extends @Nullable Object> variables);
}
