package dev.liquid.internal.engine;

import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.Inspection;
import dev.liquid.analysis.SyntaxNode;
import dev.liquid.errors.Problem;
import dev.liquid.internal.analysis.SyntaxTrees;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.fuse.Fusing;
import dev.liquid.internal.layout.Layouts;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.runtime.Body;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Render;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import dev.liquid.options.RenderOptions;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A template as the start of a render: with its tenant, its escaping, and perhaps one block to print. */
public final class Page {
    private static final Map<String, EscapeContext> BY_EXTENSION = Map.of(
            "xml",
            EscapeContext.XML,
            "rss",
            EscapeContext.XML,
            "atom",
            EscapeContext.XML,
            "svg",
            EscapeContext.WEB_XML,
            "json",
            EscapeContext.JSON,
            "csv",
            EscapeContext.CSV,
            "txt",
            EscapeContext.NONE,
            "js",
            EscapeContext.SCRIPT,
            "css",
            EscapeContext.STYLE);

    private final Engine engine;
    private final BoundTemplate template;

    /** The look-up that fetched this page. It is only ever forked, since a page is shared between threads. */
    private final LoadSession fetch;

    private final EscapeContext language;
    private final Body body;

    private Page(Engine engine, BoundTemplate template, LoadSession fetch, EscapeContext language, Body body) {
        this.engine = engine;
        this.template = template;
        this.fetch = fetch;
        this.language = language;
        this.body = body;
    }

    /** Plans the escaping at once, so that a template that cannot be escaped is refused before any render. */
    static Page of(Engine engine, BoundTemplate template, LoadSession fetch) {
        EscapeContext language = languageOf(engine.escaping(), template);
        template.fragment().plans.startingAt(language);
        return new Page(engine, template, fetch, language, template.fragment().body);
    }

    private static EscapeContext languageOf(Escaping escaping, BoundTemplate template) {
        return switch (escaping) {
            case NONE -> EscapeContext.NONE;
            case HTML -> EscapeContext.HTML;
            case XML ->
                Set.of("svg", "xhtml").contains(extensionOf(template.source().name()))
                        ? EscapeContext.WEB_XML
                        : EscapeContext.XML;
            case JSON -> EscapeContext.JSON;
            case CSV -> EscapeContext.CSV;
            case AUTO -> BY_EXTENSION.getOrDefault(extensionOf(template.source().name()), EscapeContext.HTML);
        };
    }

    private static String extensionOf(String name) {
        int end = name.endsWith(".liquid") ? name.length() - ".liquid".length() : name.length();
        int dot = name.lastIndexOf('.', end - 1);
        return dot < 0 ? "" : name.substring(dot + 1, end).toLowerCase(Locale.ROOT);
    }

    public String name() {
        return template.source().name();
    }

    public String source() {
        return template.source().text();
    }

    public List<Problem> warnings() {
        return template.warnings();
    }

    public List<String> blockNames() {
        return template.blocks().keySet().stream().sorted().toList();
    }

    public Page onlyBlock(String name) {
        Objects.requireNonNull(name, "name");
        return new Page(engine, template, fetch, language, frame -> Layouts.renderOnlyBlock(frame, name));
    }

    /** Renders, and returns what {@code result} makes of the text, which is empty if there is a sink. */
    public <T> T render(
            @Nullable Object model,
            RenderOptions options,
            @Nullable OutputStream sink,
            BiFunction<String, Render, T> result) {
        Limits limits = template.untrusted()
                ? engine.compiler.limits(true)
                : options.limits().orElse(engine.environment.limits());
        EscapeContext start =
                options.escaping().isPresent() ? languageOf(options.escaping().get(), template) : language;
        try (Output out = Output.open(sink, limits.outputSize())) {
            if (options.buffering()) {
                out.holdBack();
            }
            Fusing.Watch watch = options.filters().isEmpty() ? engine.fusing().watch(template) : null;
            Render render = new Render(engine.environment, template, start, fetch.fork(), options, limits, out, watch);
            render.run(model, body);
            if (watch != null) {
                watch.fuseHotBody(template);
            }
            List<Problem> warnings = render.warnings();
            if (!warnings.isEmpty() && !fetch.isPreview()) {
                engine.warningListeners().forEach(warnings::forEach);
            }
            return result.apply(sink == null ? out.text() : "", render);
        }
    }

    public PageAnalysis analysis() {
        return new PageAnalysis(engine, template, fetch.fork());
    }

    public Inspection inspect(Inputs inputs) {
        return analysis().inspect(inputs).plus(new Inspection(checkEscaping(), List.of(), List.of()));
    }

    public List<Problem> checkEscaping() {
        return EscapingCheck.of(template, language, fetch.fork(), engine.compiler.limits(template.untrusted()));
    }

    public SyntaxNode syntaxTree() {
        return SyntaxTrees.of(template.source(), engine.compiler.syntaxTree(template));
    }
}
