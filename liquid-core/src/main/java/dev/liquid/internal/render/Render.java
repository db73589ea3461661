package dev.liquid.internal.render;

import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.Filter;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Values;
import dev.liquid.options.Limits;
import dev.liquid.options.RenderOptions;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One render of a page: its model, its settings and its output. */
public final class Render extends Values {
    final Environment environment;
    final Output out;
    final boolean strictVariables;
    /** Null unless this render has filters of its own. */
    final @Nullable Map<String, Filter> filters;

    private final RenderOptions options;
    private final @Nullable String tenant;
    private final Place language;
    final Frame page;

    /** The frame that is running. */
    Frame frame;
    /** About how many bodies are on the Java stack. */
    int stack;

    @Nullable
    Deferred deferred;

    /** Whether the page is in steady use, so that its bodies can turn hot. */
    boolean countsRuns;

    /** Fused when the render is over, which keeps that work out of its time limit and off a deep stack. */
    @Nullable
    Nodes hotBody;

    private @Nullable Object model;
    private @Nullable Map<?, ?> modelMap;
    private @Nullable Failures failures;
    private @Nullable Sandbox sandbox;
    private @Nullable Map<String, Compiled> partials;
    private @Nullable Map<String, Compiled> exactlyNamed;
    // A loop mostly calls one partial.
    private @Nullable String lastPartialName;
    private @Nullable Compiled lastPartial;

    record Deferred(Signal signal, @Nullable Deferred earlier) {}

    public Render(
            Environment environment,
            Compiled template,
            Place language,
            @Nullable String tenant,
            RenderOptions options,
            Limits limits,
            Output out) {
        super(environment.shapes(), new Budget(limits));
        this.environment = environment;
        this.out = out;
        this.options = options;
        this.tenant = tenant;
        this.language = language;
        this.strictVariables = options.strictVariables().orElse(environment.strictVariables());
        this.filters = options.filters().isEmpty() ? null : options.filters();
        this.page = new Frame(this, template, null, template.untrusted());
        this.frame = page;
        page.scopeDepth = 1;
        page.endsPage = true;
    }

    /** Renders the page, or only one of its blocks. Every failure is a {@link LiquidException}. */
    public void run(@Nullable Object rawModel, @Nullable String block) {
        page.plan = page.template.unit().plan(language);
        countsRuns = filters == null && page.template.unit().countRender();
        switchTo(page);
        budget.resume();
        try {
            if (Thread.currentThread().isInterrupted()) {
                budget.checkClock();
            }
            model = adapt(rawModel);
            modelMap = model instanceof Map<?, ?> map ? map : null;
            Signal signal = block == null ? Layouts.renderTemplate(page) : Layouts.renderOnlyBlock(page, block);
            if (signal != Signal.NEXT) {
                failures().warnOfStrayJump();
            }
            out.flush();
        } catch (RuntimeException | StackOverflowError e) {
            throw failures().endWith(e);
        }
        if (hotBody != null) {
            fuse(hotBody);
        }
    }

    /** The nodes can always go on as they are, so a JVM that cannot load the code must not fail a finished render. */
    private void fuse(Nodes body) {
        try {
            body.fuse();
        } catch (RuntimeException | Error e) {
            System.getLogger("dev.liquid")
                    .log(
                            System.Logger.Level.WARNING,
                            "A hot part of '" + pageName() + "' could not be fused, and runs as before.",
                            e);
        }
    }

    public Failures failures() {
        if (failures == null) {
            failures = new Failures(this, options.onError().orElse(environment.onError()));
        }
        return failures;
    }

    public List<LiquidException> errors() {
        return failures == null ? List.of() : failures.errors();
    }

    public List<Problem> warnings() {
        return failures == null ? List.of() : failures.warnings();
    }

    public Map<String, @Nullable Object> assigned() {
        Map<String, @Nullable Object> variables = page.assignedVariables();
        // The render is over, so its budget must not refuse the report.
        budget = new Budget(Limits.defaults().withSteps(Long.MAX_VALUE));
        variables.replaceAll((name, value) -> Exports.reported(value, this));
        return Collections.unmodifiableMap(variables);
    }

    /**
     * Puts a jump aside. Shopify lets {@code case} and {@code include} start another body while one is pending, and it
     * takes effect after the next tag, output or loop step.
     */
    public void defer(Signal signal) {
        if (signal != Signal.NEXT) {
            budget.hold(Budget.ITEM);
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
        restricted = next.sandboxed || environment.annotatedOnly();
    }

    /** Puts the untrusted limits in force, and returns false if they already are. */
    boolean enterSandbox() {
        if (page.sandboxed || (sandbox != null && sandbox.isOpen())) {
            return false;
        }
        if (sandbox == null) {
            sandbox = new Sandbox(environment.untrustedLimits());
        }
        budget = sandbox.open(budget, out);
        return true;
    }

    void leaveSandbox() {
        budget = Objects.requireNonNull(sandbox).close(out);
    }

    /** Returns a template. One render sees one version of it, and asks the cache only once. */
    public Compiled load(String name, Library.Use use) {
        Compiled last = lastPartial;
        if (last != null && use == Library.Use.PARTIAL && name.equals(lastPartialName)) {
            return last;
        }
        Map<String, Compiled> loaded = use == Library.Use.PARTIAL ? partials : exactlyNamed;
        if (loaded == null) {
            loaded = new HashMap<>();
            if (use == Library.Use.PARTIAL) {
                partials = loaded;
            } else {
                exactlyNamed = loaded;
            }
        }
        Compiled template = loaded.get(name);
        if (template == null) {
            budget.checkClock();
            if (failures != null) {
                failures.rethrowIfBroken(name, use);
            }
            try {
                template = environment.library().load(name, use, tenant);
            } catch (LiquidException broken) {
                throw failures().noteBroken(name, use, broken);
            }
            // Many spellings of a name can lead to one file, and each is parsed on its own.
            budget.hold(template.source().text().length() * 16L);
            loaded.put(name, template);
        }
        if (use == Library.Use.PARTIAL) {
            lastPartialName = name;
            lastPartial = template;
        }
        return template;
    }

    /** Whether a variable keeps its value through the render. The member of a bean or drop need not. */
    boolean hasSteadyModel() {
        return modelMap != null || model == null;
    }

    @Nullable
    Object modelVariable(String name) {
        return modelMap == null ? Members.read(model, name, false, this) : entry(modelMap, name);
    }

    /** A nil in the model lets a global of that name through, as in Shopify's Liquid. */
    @Nullable
    Object outerVariable(String name, boolean withModel) {
        Object own = withModel ? modelVariable(name) : Members.UNDEFINED;
        if (own != null && own != Members.UNDEFINED) {
            return own;
        }
        Object global = entry(options.globals(), name);
        if (global == Members.UNDEFINED) {
            global = entry(environment.globals(), name);
        }
        return global == Members.UNDEFINED ? own : global;
    }

    /** Whether reading a variable that a partial was not given would be an error. */
    public boolean isUndefinedInPartials(String name) {
        return strictVariables && outerVariable(name, false) == Members.UNDEFINED;
    }

    private @Nullable Object entry(Map<?, ?> variables, String name) {
        Object value = Maps.get(variables, name);
        if (value != null) {
            return adapt(value);
        }
        return strictVariables && Members.isNilEntry(variables, name, this) ? null : Members.UNDEFINED;
    }

    Set<String> outerNames(boolean withModel) {
        Set<String> names = new HashSet<>(environment.globals().keySet());
        names.addAll(Members.names(options.globals(), this));
        names.addAll(Members.names(withModel ? model : null, this));
        return names;
    }

    public Frame frame() {
        return frame;
    }

    public String pageName() {
        return page.template.source().name();
    }

    /** The locale of the plain {@code date} filter, which does not follow the reader's. */
    public Locale engineLocale() {
        return environment.locale();
    }

    @Override
    public boolean escapes() {
        return !language.equals(Place.NONE);
    }

    @Override
    public boolean escapesMarkup() {
        return language.equals(Place.HTML) || language.equals(Place.XML);
    }

    @Override
    public boolean escapesHtml() {
        return language.equals(Place.HTML);
    }

    @Override
    public Clock clock() {
        return options.zone().map(environment.clock()::withZone).orElse(environment.clock());
    }

    @Override
    public List<DateParser> dateParsers() {
        return environment.dateParsers();
    }

    @Override
    public @Nullable Object variable(String name) {
        Object value = frame.find(name);
        return value == Members.UNDEFINED ? null : Exports.of(value, this);
    }

    @Override
    public Locale locale() {
        return options.locale().orElse(environment.locale());
    }

    @Override
    public ZoneId zone() {
        return options.zone().orElse(environment.clock().getZone());
    }

    @Override
    public <T> Optional<T> attribute(String name, Class<T> type) {
        return Optional.ofNullable(options.attributes().get(name))
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public String templateName() {
        return frame.template.source().name();
    }
}
