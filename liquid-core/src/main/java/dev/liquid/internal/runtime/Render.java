package dev.liquid.internal.runtime;

import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.Filter;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.Members;
import dev.liquid.options.Limits;
import dev.liquid.options.RenderOptions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One render of a page: what all its frames share. */
public final class Render {
    public final Environment environment;
    public final boolean strictVariables;

    /** Null unless this render has filters of its own. */
    public final @Nullable Map<String, Filter> filters;

    /** Null unless the page is in steady use, so that its bodies can turn hot. */
    public final @Nullable Profiler profiler;

    final Output out;
    final RenderValues values;
    final RenderLinks links = new RenderLinks(this);
    final Frame page;

    /** The frame that is running. */
    Frame frame;

    /** About how many bodies are on the Java stack. */
    int stack;

    @Nullable
    Deferred deferred;

    private final RenderOptions options;
    private final TemplateFinder finder;
    private @Nullable Model model;
    private @Nullable Failures failures;
    private @Nullable LoadedTemplates templates;

    /** A jump that has been put aside. */
    record Deferred(Signal signal, @Nullable Deferred earlier) {}

    public Render(
            Environment environment,
            BoundTemplate template,
            EscapeContext language,
            TemplateFinder finder,
            RenderOptions options,
            Limits limits,
            Output out,
            @Nullable Profiler profiler) {
        this.environment = environment;
        this.out = out;
        this.options = options;
        this.finder = finder;
        this.profiler = profiler;
        this.strictVariables = options.strictVariables().orElse(environment.strictVariables());
        this.filters = options.filters().isEmpty() ? null : options.filters();
        this.values = new RenderValues(this, environment, options, language, limits);
        this.page = Frame.ofPage(this, template, template.fragment().plans.startingAt(language));
        this.frame = page;
        out.links(links);
    }

    /** Runs a body in the page's frame. Every failure is a {@link LiquidException}. */
    public void run(@Nullable Object rawModel, Body body) {
        switchTo(page);
        budget().resume();
        try {
            if (Thread.currentThread().isInterrupted()) {
                budget().checkClock();
            }
            model = new Model(rawModel, options.globals(), this);
            if (body.render(page) != Signal.NEXT) {
                failures().warnOfStrayJump();
            }
            // A drop's method can leave a warning that no filter has placed.
            page.placeWarning(0, 1);
            out.flush();
        } catch (RuntimeException | StackOverflowError e) {
            throw failures().endWith(e);
        }
    }

    public Budget budget() {
        return values.budget();
    }

    public Failures failures() {
        if (failures == null) {
            failures = new Failures(this, options.onError().orElse(environment.onError()));
        }
        return failures;
    }

    public LoadedTemplates templates() {
        if (templates == null) {
            templates = new LoadedTemplates(finder, values);
        }
        return templates;
    }

    /** An adapter of the model itself may ask for a variable, and then finds only the globals. */
    Model model() {
        return model != null ? model : new Model(null, options.globals(), this);
    }

    public List<LiquidException> errors() {
        return failures == null ? List.of() : failures.errors();
    }

    public List<Problem> warnings() {
        List<Problem> own = failures == null ? List.of() : failures.warnings();
        List<Problem> ofLoading = finder.warnings();
        return ofLoading.isEmpty()
                ? own
                : Stream.concat(ofLoading.stream(), own.stream()).toList();
    }

    /** Returns the page's variables once the render is over. */
    public Map<String, @Nullable Object> assigned() {
        Map<String, @Nullable Object> variables = page.assignedVariables();
        values.liftLimits();
        variables.replaceAll((name, value) -> Exports.reported(value, values));
        return Collections.unmodifiableMap(variables);
    }

    /**
     * Puts a jump aside. Shopify lets {@code case} and {@code include} start another body while one is pending, and it
     * takes effect after the next tag, output or loop step.
     */
    public void defer(Signal signal) {
        if (signal != Signal.NEXT) {
            budget().hold(Budget.ITEM);
            deferred = new Deferred(signal, deferred);
        }
    }

    /** Returns a node's own jump, or else the last one that was put aside. */
    public Signal orDeferred(Signal signal) {
        Deferred last = deferred;
        if (last == null || signal != Signal.NEXT) {
            return signal;
        }
        deferred = last.earlier;
        return last.signal;
    }

    void switchTo(Frame next) {
        frame = next;
        values.showOnlyDrops(next.sandboxed || environment.annotatedOnly());
    }

    /** Whether reading a variable that a partial was not given would be an error. */
    public boolean isUndefinedInPartials(String name) {
        return strictVariables && model().find(name, true) == Members.UNDEFINED;
    }

    public String pageName() {
        return page.template.source().name();
    }
}
