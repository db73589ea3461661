package dev.liquid.internal.inspect;

import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.Inspection;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.analysis.Callee;
import dev.liquid.internal.analysis.Partials;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.PathShape;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Type;
import dev.liquid.internal.types.TypeNames;
import dev.liquid.options.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One inspection of a page: it runs the page, and then each partial that is {@code render}ed with new types. */
public final class Inspector {
    /** How often one template is followed with different types. After that it is followed once more, with none. */
    private static final int MOST_RUNS = 32;

    /** Each path is a type of its own, so there are many more. */
    private static final int MOST_RUNS_FOR_PATHS = 1000;

    /** More would not be reported, and each costs a loader's answer. */
    private static final int MOST_MISSING = 100;

    /**
     * What all inspections of one engine share.
     *
     * @param view what a trusted template sees
     */
    public record Setup(
            Language language,
            JavaTypes view,
            Map<String, java.lang.reflect.Type> globals,
            boolean strictFilters,
            Limits limits,
            Limits untrustedLimits) {}

    private record Trust(Tree tree, boolean sandboxed) {}

    final Language language;
    final boolean strictFilters;
    final String pageName;
    final Surroundings page;
    final Surroundings globals;
    final PageVariables declared;
    final Allowance allowance;
    final Usage usage = new Usage();
    final SharedRuns shared = new SharedRuns(this);

    /** About how many bodies are on the Java stack. */
    int depth;

    /** Whether only the page's own variables are wanted. A {@code render}ed partial cannot change them, so it is not loaded. */
    boolean skipsRendered;

    private final Tree tree;

    private final @Nullable Partials partials;
    private final Report report = new Report();
    private final Map<Trust, Doc> docs = new HashMap<>();
    private final Map<Boolean, TypeNames> typeNames = new HashMap<>();
    private final Set<String> missing = new HashSet<>();

    /** Null unless the paths are wanted in place of the findings. */
    private final @Nullable Set<String> paths;

    private @Nullable Statement marker;
    private Consumer<Run> atMarker = run -> {};

    private Inspector(Setup setup, Tree tree, Inputs inputs, @Nullable Partials partials, @Nullable Set<String> paths) {
        this.language = setup.language;
        this.strictFilters = setup.strictFilters;
        this.tree = tree;
        this.pageName = tree.source().name();
        this.declared = new PageVariables(inputs, setup.globals, setup.view);
        this.page = paths != null ? PageVariables.PATHS : declared;
        this.globals = paths != null ? PageVariables.PATHS : declared.onlyGlobals();
        this.partials = partials;
        this.paths = paths;
        Limits limits = tree.untrusted() ? setup.untrustedLimits : setup.limits;
        this.allowance = partials == null
                ? new Allowance(withoutBounds(limits), withoutBounds(limits))
                : new Allowance(limits, setup.untrustedLimits);
    }

    /** The work for a template alone is bounded by its size. */
    private static Limits withoutBounds(Limits limits) {
        return limits.withTime(null).withSteps(Long.MAX_VALUE);
    }

    public static Inspector of(Setup setup, Tree page, Inputs inputs, Partials partials) {
        return new Inspector(setup, page, inputs, partials, null);
    }

    /** Returns the paths that a template reads, from the variables of the model on. Without partials it enters none. */
    public static List<String> readPaths(Setup setup, Tree page, @Nullable Partials partials) {
        Set<String> paths = new LinkedHashSet<>();
        new Inspector(setup, page, Inputs.unknown(), partials, paths).runAll();
        return List.copyOf(paths);
    }

    public Inspection inspect() {
        report.addTemplate(tree);
        runAll();
        try {
            return report.toInspection(allowance);
        } catch (Fault limit) {
            throw limit.toException(tree.source(), List.of());
        }
    }

    /**
     * Follows the page, and returns what a function makes of the sight at a tag: once for each run that gets there, the
     * latest first. A loop passes there again until its types are settled, and the last time counts.
     *
     * @param template the page or one of its partials, which holds the tag
     */
    public <T> List<T> lookAt(Tree template, Statement tag, Function<Sight, T> look) {
        Map<Run, T> seen = new LinkedHashMap<>();
        marker = tag;
        atMarker = run -> seen.put(run, look.apply(new Sight(run)));
        skipsRendered = template.equals(tree);
        if (skipsRendered) {
            run(new Outcome.Root(tree, Map.of(), tree.untrusted()), null, page);
        } else {
            runAll();
        }
        List<T> latestFirst = new ArrayList<>(seen.values());
        Collections.reverse(latestFirst);
        return latestFirst;
    }

    @SuppressWarnings("ReferenceEquality") // Equal tags can stand in other templates.
    void reached(Statement tag, Run run) {
        if (tag == marker) {
            allowance.checkClock();
            atMarker.accept(run);
        }
    }

    /** Returns the units of work so far, for tests of how it grows. */
    public long work() {
        return allowance.spent();
    }

    private void runAll() {
        Deque<Outcome> waiting = new ArrayDeque<>();
        Set<Outcome> seen = new HashSet<>();
        Set<Outcome.Root> begun = new HashSet<>();
        Map<Tree, Integer> counts = new HashMap<>();
        Map<Outcome.Root, Outcome> typed = new HashMap<>();
        List<Outcome.TextArgument> texts = new ArrayList<>();
        waiting.add(run(new Outcome.Root(tree, Map.of(), tree.untrusted()), null, page));
        while (!waiting.isEmpty()) {
            Outcome outcome = waiting.poll();
            report.add(outcome);
            texts.addAll(outcome.textArguments);
            outcome.inner.stream().filter(seen::add).forEach(waiting::add);
            outcome.rendered.forEach((wanted, caller) -> {
                // Recursion makes paths without end.
                if (!begun.add(wanted)
                        || (paths != null && caller.timesIn(wanted.tree().source()) > 1)) {
                    return;
                }
                Map<String, Type> arguments = wanted.arguments();
                if (arguments != null && counts.merge(wanted.tree(), 1, Integer::sum) <= mostRuns()) {
                    Outcome ofPartial = run(wanted, caller, globals.behind(arguments));
                    typed.put(wanted, ofPartial);
                    waiting.add(ofPartial);
                } else if (arguments == null || begun.add(new Outcome.Root(wanted.tree(), null, wanted.sandboxed()))) {
                    waiting.add(run(wanted, caller, Surroundings.UNKNOWN));
                }
            });
        }
        for (Outcome.TextArgument text : texts) {
            Outcome ofPartial = typed.get(text.callee());
            Finding finding = ofPartial == null ? null : text.judgedBy(ofPartial);
            if (finding != null) {
                report.add(finding);
            }
        }
    }

    private Outcome run(Outcome.Root root, @Nullable Caller caller, Surroundings surroundings) {
        boolean isolated = caller != null && !surroundings.equals(Surroundings.UNKNOWN);
        Body body = new Body(
                root.tree(),
                root.tree().resolution().steps(),
                Body.Role.ROOT,
                root.sandboxed(),
                isolated,
                Blocks.NONE,
                caller);
        if (root.arguments() == null) {
            usage.readAny(body);
        }
        try {
            return new Run(this, body, surroundings).run();
        } catch (StackOverflowError tooDeep) {
            // The stack runs out only under a raised limit or on a very small thread.
            throw Fault.limit(Limit.NESTING, allowance.limits().nesting())
                    .toException(root.tree().source(), List.of());
        }
    }

    int mostRuns() {
        return paths != null ? MOST_RUNS_FOR_PATHS : MOST_RUNS;
    }

    boolean hasModel() {
        return declared.inputs().model().isPresent();
    }

    JavaTypes view(boolean sandboxed) {
        return declared.view().restrictedIf(sandboxed);
    }

    /** Returns null, and reports why, if the template cannot be had. */
    @Nullable
    Tree load(Callee callee, Run run) {
        Partials loader = partials;
        if (loader == null || (missing.size() >= MOST_MISSING && !loader.hasAnswered(callee))) {
            return null;
        }
        try {
            return allowance.paused(() -> {
                Tree partial = loader.load(callee);
                if (paths == null) {
                    report.addTemplate(partial);
                }
                return partial;
            });
        } catch (Fault absent) {
            run.problem(callee.offset(), callee.length(), true, absent::explanation);
        } catch (LiquidException broken) {
            report.addErrors(
                    broken instanceof LiquidSyntaxException syntax ? syntax.problems() : List.of(broken.problem()));
        }
        missing.add(callee.name());
        report.addName(callee.name());
        return null;
    }

    Doc docOf(Tree template, boolean sandboxed) {
        return paths != null
                ? Doc.NONE
                : docs.computeIfAbsent(
                        new Trust(template, sandboxed),
                        key -> Doc.of(template, name -> {
                            allowance.work(name.length());
                            return typeNames
                                    .computeIfAbsent(sandboxed, this::newTypeNames)
                                    .read(name);
                        }));
    }

    private TypeNames newTypeNames(boolean sandboxed) {
        JavaTypes view = view(sandboxed);
        ClassLoader ofThread = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Inspector.class.getClassLoader());
        return new TypeNames(
                view,
                () -> declared.types(view.isRestricted()),
                declared.inputs().model().map(Class::getClassLoader).orElse(ofThread));
    }

    void noteRead(Type type) {
        if (paths != null) {
            for (Shape shape : type.shapes()) {
                if (shape instanceof PathShape path) {
                    paths.add(path.path());
                }
            }
        }
    }

    String whyModelHides(String name, Run run) {
        return run.body.isolated() ? "" : declared.model().whyHidden(name, run.view);
    }
}
