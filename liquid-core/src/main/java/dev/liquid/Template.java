package dev.liquid;

import dev.liquid.analysis.Analysis;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.Inspection;
import dev.liquid.analysis.SyntaxNode;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.internal.engine.Page;
import dev.liquid.internal.output.WriterSink;
import dev.liquid.internal.runtime.Render;
import dev.liquid.options.RenderOptions;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed template. Immutable and thread-safe.
 *
 * <p>A model is a map, a record, a bean or a drop, or null for none. It is read as needed, and never copied or changed.
 * Every failure is a {@link LiquidException}.
 */
public final class Template {
    private final Page page;

    Template(Page page) {
        this.page = page;
    }

    /** Returns the name; {@code <template>} if it has none. */
    public String name() {
        return page.name();
    }

    /** Returns the source. */
    public String source() {
        return page.source();
    }

    /** Returns what the syntax mode forgave: all of it under {@code LAX}, the marks of word processors under {@code STRICT}, and {@code else if} in all modes. */
    public List<Problem> warnings() {
        return page.warnings();
    }

    /**
     * Returns a template that prints only one {@code block} of this one or of its layouts. The top-level tags that print
     * nothing, such as {@code assign}, run first. Rendering fails if there is no such block.
     */
    public Template block(String name) {
        return new Template(page.onlyBlock(name));
    }

    /** Returns the sorted names of the blocks that this template itself defines, without those of its layouts. */
    public List<String> blockNames() {
        return page.blockNames();
    }

    /** Renders to a string. */
    public String render(@Nullable Object model) {
        return page.render(model, RenderOptions.defaults(), null, (text, render) -> text);
    }

    /** Renders to a string, and returns it with the errors and the assigned variables. */
    public RenderResult render(@Nullable Object model, RenderOptions options) {
        return page.render(model, options, null, Template::result);
    }

    /**
     * Streams UTF-8 bytes, and neither flushes nor closes the stream. After a failure it may hold part of the page. An
     * {@code IOException} of the stream is the cause of a {@code LiquidRenderException}.
     */
    public void renderTo(@Nullable Object model, OutputStream out) {
        page.render(model, RenderOptions.defaults(), Objects.requireNonNull(out, "out"), (text, render) -> text);
    }

    /** As {@link #renderTo(Object, OutputStream)}, to a writer. */
    public void renderTo(@Nullable Object model, Writer out) {
        renderTo(model, new WriterSink(out));
    }

    /** As {@link #renderTo(Object, OutputStream)}, with options. The result has no text. */
    public RenderResult renderTo(@Nullable Object model, RenderOptions options, OutputStream out) {
        return page.render(model, options, Objects.requireNonNull(out, "out"), Template::result);
    }

    /** As {@link #renderTo(Object, RenderOptions, OutputStream)}, to a writer. */
    public RenderResult renderTo(@Nullable Object model, RenderOptions options, Writer out) {
        return renderTo(model, options, new WriterSink(out));
    }

    /** Lists what this template alone uses. */
    public Analysis analyze() {
        return page.analysis().analyze(false);
    }

    /**
     * Lists what this template uses, with the partials and layouts that it names by a string.
     *
     * @throws LiquidException if one of them is missing or broken
     */
    public Analysis analyzeWithPartials() {
        return page.analysis().analyze(true);
    }

    /** Returns the mistakes that parsing leaves to the render: unknown filters (under {@code strictFilters}), and missing partials and layouts. */
    public List<Problem> check() {
        return page.analysis().check();
    }

    /**
     * Returns the partials, blocks and literals that cannot be escaped where this page prints them, so that a render fails
     * once it reaches them. An inspection has them among its errors.
     *
     * @throws LimitExceededException if that takes more than a render of the template may
     */
    public List<Problem> checkEscaping() {
        return page.checkEscaping();
    }

    /** As {@link #inspect(Class)}, for a page that may have any variable. Globals and {@code doc} still give types. */
    public Inspection inspect() {
        return inspect(Inputs.unknown());
    }

    /**
     * Checks this template against the class of its model, with the partials and layouts that it names by a string. It
     * sees what a render would see under each template's exposure, calls no getter, and says nothing where a type is not
     * known. A missing or broken partial is one of the errors.
     *
     * @throws LimitExceededException if that takes more than a render of the template may
     */
    public Inspection inspect(Class<?> model) {
        return inspect(Inputs.of(model));
    }

    /** As {@link #inspect(Class)}, with variables besides the model's. */
    public Inspection inspect(Inputs inputs) {
        return page.inspect(Objects.requireNonNull(inputs, "inputs"));
    }

    /** Returns the syntax tree. */
    public SyntaxNode syntaxTree() {
        return page.syntaxTree();
    }

    /** Returns the name. */
    @Override
    public String toString() {
        return name();
    }

    private static RenderResult result(String text, Render render) {
        return new RenderResult(text, render.errors(), render.warnings(), render.assigned());
    }
}
