package dev.liquid.internal.analysis;

import dev.liquid.analysis.Analysis;
import dev.liquid.analysis.Reference;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Position;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.resolve.Resolution;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.resolve.Target;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.value.Budget;
import dev.liquid.options.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists what a template, and perhaps its partials, use. It follows the resolved steps. */
public final class Analyzer {
    private final Dialect dialect;
    private final Limits limits;
    private final Budget budget;
    private final @Nullable Partials loader;
    private final Deque<Position> callers = new ArrayDeque<>();
    private final Set<String> open = new HashSet<>();
    private final Set<Reference> variables = new LinkedHashSet<>();
    private final Set<Reference> filters = new LinkedHashSet<>();
    private final Set<Reference> tags = new LinkedHashSet<>();
    private final Set<Reference> partials = new LinkedHashSet<>();
    private final Set<Reference> dynamicPartials = new LinkedHashSet<>();
    private final List<Part.FilterCall> filterCalls = new ArrayList<>();
    private final List<Callee> callees = new ArrayList<>();
    private String pageName = "";
    private int depth;

    /** Without a loader, partials are listed but not entered. */
    public Analyzer(Dialect dialect, Limits limits, @Nullable Partials loader) {
        this.dialect = dialect;
        this.limits = limits;
        this.budget = new Budget(loader == null ? limits.withTime(null) : limits);
        this.loader = loader;
    }

    public Analyzer analyze(Tree tree) {
        pageName = tree.source().name();
        budget.resume();
        try {
            new Walk(tree.source(), tree.resolution(), new KnownNames()).template();
        } catch (Fault limit) {
            throw limit.toException(tree.source(), List.of());
        }
        return this;
    }

    public Analysis toAnalysis(List<String> readPaths) {
        return new Analysis(
                List.copyOf(variables),
                List.copyOf(filters),
                List.copyOf(tags),
                List.copyOf(partials),
                List.copyOf(dynamicPartials),
                readPaths);
    }

    public List<Part.FilterCall> filterCalls() {
        return filterCalls;
    }

    public List<Callee> callees() {
        return callees;
    }

    private final class Walk {
        private final Source source;
        private final Resolution resolution;
        private final KnownNames known;
        private final List<Runnable> layouts = new ArrayList<>();

        Walk(Source source, Resolution resolution, KnownNames known) {
            this.source = source;
            this.resolution = resolution;
            this.known = known;
        }

        /** A template that calls itself needs nothing new the second time. */
        void template() {
            if (open.add(source.name())) {
                follow(resolution.steps());
                layouts.forEach(Runnable::run);
                open.remove(source.name());
            }
        }

        private void follow(List<Step> steps) {
            if (++depth > 3L * limits.nesting()) {
                throw Fault.limit(Limit.NESTING, limits.nesting());
            }
            for (Step step : steps) {
                if (step instanceof Step.Reach reach) {
                    budget.step();
                    tags.add(reference(
                            reach.tag().token().name(), reach.tag().token().start()));
                } else if (step instanceof Step.Read read) {
                    budget.step();
                    expression(read.value());
                } else if (step instanceof Step.Assign assign) {
                    known.assign(assign.variable().name());
                } else if (step instanceof Step.Choice choice) {
                    choice(choice);
                } else if (step instanceof Step.Repeat repeat) {
                    known.perhaps(() -> follow(repeat.steps()));
                } else {
                    call((Step.Call) step);
                }
            }
            depth--;
        }

        /** A name is assigned after a choice only if some way must run and every way assigns it. */
        private void choice(Step.Choice choice) {
            Set<String> everywhere = null;
            for (List<Step> way : choice.ways()) {
                Set<String> assigned = known.perhaps(() -> follow(way));
                if (everywhere != null) {
                    assigned.retainAll(everywhere);
                }
                everywhere = assigned;
            }
            if (everywhere != null && choice.exhaustive()) {
                everywhere.forEach(known::assign);
            }
        }

        private void call(Step.Call call) {
            if (call.nameParts().isEmpty()) {
                return;
            }
            int offset = call.nameParts().get(0).at();
            Callee callee = Callee.of(call, pageName);
            if (callee == null) {
                dynamicPartials.add(reference(
                        call.nameParts().stream().map(Spelling::of).collect(Collectors.joining(" ")), offset));
                return;
            }
            callees.add(callee);
            partials.add(reference(callee.name(), offset));
            if (call.kind() == Step.Call.Kind.LAYOUT) {
                layouts.add(() -> known.given(List.of("content_for_layout"), () -> enter(callee, call, known)));
            } else {
                enter(callee, call, call.kind() == Step.Call.Kind.RENDER ? new KnownNames() : known);
            }
        }

        private void enter(Callee callee, Step.Call call, KnownNames names) {
            if (loader == null) {
                return;
            }
            Tree partial;
            try {
                partial = loader.load(callee);
            } catch (Fault missing) {
                throw missing.at(callee.offset(), callee.length()).toException(source, List.copyOf(callers));
            } catch (LiquidException broken) {
                callers.push(source.position(callee.offset()));
                throw Fault.withCallers(broken, List.copyOf(callers));
            }
            callers.push(source.position(callee.offset()));
            names.given(call.givenNames(), new Walk(partial.source(), partial.resolution(), names)::template);
            callers.pop();
        }

        private void expression(Expression expression) {
            budget.work(Budget.ITEM * Budget.ITEM);
            if (expression instanceof Expression.Filtered filtered) {
                expression(filtered.input());
                filtered.filters().forEach(filter -> filter(filter, filtered));
                return;
            }
            if (expression instanceof Expression.Path path) {
                variable(path);
            }
            expression.parts().forEach(this::expression);
        }

        private void filter(Part.FilterCall filter, Expression.Filtered within) {
            filterCalls.add(filter);
            filters.add(reference(filter.name(), filter.at()));
            Resolver.PerItem quoted = QuotedExpression.of(filter, source, dialect, limits);
            if (quoted != null) {
                List<String> locals = resolution.scope(within).locals().stream()
                        .map(local -> local.name)
                        .toList();
                known.given(locals, () -> new Walk(source, quoted.resolution(), known).expression(quoted.value()));
            }
            filter.arguments().forEach(argument -> expression(argument.value()));
        }

        private void variable(Expression.Path path) {
            Target target = resolution.target(path);
            List<Part.Key> keys = path.keys();
            if (target instanceof Target.Self self && !known.has("self")) {
                target = self.named();
                keys = keys.subList(1, keys.size());
            }
            String name = keys.get(0).name();
            boolean byName = target instanceof Target.Variable || target == Target.Special.LAYOUT_CONTENT;
            if (name == null || (byName && !known.has(name) && !name.equals("self"))) {
                variables.add(reference(Spelling.of(keys), path.at()));
            }
        }

        private Reference reference(String name, int offset) {
            return new Reference(name, source.position(offset));
        }
    }
}
