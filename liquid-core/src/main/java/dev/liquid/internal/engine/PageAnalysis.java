package dev.liquid.internal.engine;

import dev.liquid.analysis.Analysis;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.Inspection;
import dev.liquid.drops.DropProxy;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.internal.analysis.Analyzer;
import dev.liquid.internal.analysis.Callee;
import dev.liquid.internal.analysis.Partials;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.inspect.Inspector;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Environment;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.TypedValue;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One look at a page without rendering it. It sees one version of the page's partials. */
public final class PageAnalysis {
    private final Engine engine;
    private final LoadSession session;
    private final Map<Source, Tree> trees = new HashMap<>();
    private final Partials partials;
    private final Tree page;

    PageAnalysis(Engine engine, BoundTemplate template, LoadSession session) {
        this(engine, treeOf(template, engine), session, callee -> null);
    }

    /** The function gives the tree of a partial that is being edited, and null for one that is to be loaded. */
    PageAnalysis(Engine engine, Tree page, LoadSession session, Function<Callee, @Nullable Tree> edited) {
        this.engine = engine;
        this.session = session;
        this.partials = new Partials(callee -> Objects.requireNonNullElseGet(
                edited.apply(callee), () -> tree(session.load(callee.name(), callee.lookup()))));
        this.page = page;
        trees.put(page.source(), page);
    }

    private Tree tree(BoundTemplate bound) {
        return trees.computeIfAbsent(bound.source(), source -> treeOf(bound, engine));
    }

    static Tree treeOf(BoundTemplate bound, Engine engine) {
        return new Tree(
                bound.source(),
                Resolver.resolve(engine.compiler.syntaxTree(bound)),
                bound.untrusted(),
                bound.warnings());
    }

    public Analysis analyze(boolean withPartials) {
        Partials entered = withPartials ? partials : null;
        return analyzer(entered).analyze(page).toAnalysis(Inspector.readPaths(setup(), page, entered));
    }

    Inspection inspect(Inputs inputs) {
        return inspector(inputs).inspect();
    }

    Inspector inspector(Inputs inputs) {
        return Inspector.of(setup(), page, inputs, partials);
    }

    public List<Problem> check() {
        Analyzer analyzer = analyzer(null).analyze(page);
        List<Problem> problems = new ArrayList<>();
        Set<String> filters = engine.environment.filterNames();
        for (Part.FilterCall use :
                engine.environment.strictFilters() ? analyzer.filterCalls() : List.<Part.FilterCall>of()) {
            if (!filters.contains(use.name())) {
                problems.add(page.source()
                        .problem(use.at(), use.name().length(), Suggestions.unknownFilter(use.name(), filters)));
            }
        }
        analyzer.callees().forEach(call -> missing(call).ifPresent(problems::add));
        problems.sort(Comparator.comparing(
                Problem::position, Comparator.comparingInt(Position::line).thenComparingInt(Position::column)));
        return problems;
    }

    private Optional<Problem> missing(Callee call) {
        try {
            session.load(call.name(), call.lookup());
        } catch (Fault missing) {
            return Optional.of(missing.at(call.offset(), call.length()).toProblem(page.source()));
        } catch (LiquidException broken) {
            // It is there, and its own check reports it.
        }
        return Optional.empty();
    }

    private Analyzer analyzer(@Nullable Partials entered) {
        return new Analyzer(engine.language.dialect(), engine.compiler.limits(page.untrusted()), entered);
    }

    private Inspector.Setup setup() {
        Environment environment = engine.environment;
        Map<String, Type> globals = new HashMap<>();
        environment.globals().forEach((name, value) -> globals.put(name, classOf(value)));
        globals.putAll(engine.declaredGlobals());
        return new Inspector.Setup(
                engine.language,
                new JavaTypes(environment.shapes(), environment.annotatedOnly()),
                globals,
                environment.strictFilters(),
                environment.limits(),
                environment.untrustedLimits());
    }

    private static Class<?> classOf(@Nullable Object global) {
        if (global instanceof TypedValue lazy) {
            return lazy.valueClass();
        }
        if (global instanceof Enum<?> constant) {
            return constant.getDeclaringClass();
        }
        return global == null || global instanceof DropProxy ? Object.class : global.getClass();
    }
}
