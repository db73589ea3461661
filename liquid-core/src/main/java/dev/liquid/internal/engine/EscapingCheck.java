package dev.liquid.internal.engine;

import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.MarkedWriter;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Rehearsal;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Plan;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.Block;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Fragment;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.options.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds what is sure to fail once a render with escaping reaches it, in a page and in all that it calls by name. */
final class EscapingCheck {
    private final LoadSession templates;
    private final String pageName;
    private final Budget budget;
    private final Set<List<Object>> seen = new HashSet<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    /** A block, with the template that defines it. */
    private record Definition(BoundTemplate template, Block block) {}

    /** What a page hands to its layout. */
    private record Wrapped(EscapeContext end, Map<String, Definition> blocks) {}

    private EscapingCheck(LoadSession templates, String pageName, Limits limits) {
        this.templates = templates;
        this.pageName = pageName;
        this.budget = new Budget(limits);
    }

    static List<Problem> of(BoundTemplate page, EscapeContext language, LoadSession templates, Limits limits) {
        if (language.equals(EscapeContext.NONE)) {
            return List.of();
        }
        EscapingCheck check = new EscapingCheck(templates, page.source().name(), limits);
        check.budget.resume();
        try {
            check.rehearse(page, page.fragment(), language, new Wrapped(language, Map.of()));
            while (!check.waiting.isEmpty()) {
                check.waiting.remove().run();
            }
        } catch (Fault limit) {
            throw limit.toException(page.source(), List.of());
        }
        return List.copyOf(check.problems);
    }

    /** Each fragment is heard once for each context. Returns its plan, or null if it cannot be escaped there. */
    private @Nullable Plan rehearse(BoundTemplate template, Fragment fragment, EscapeContext start, Wrapped page) {
        budget.step();
        Plan plan;
        try {
            plan = fragment.plans.startingAt(start);
        } catch (LiquidSyntaxException refused) {
            problems.addAll(refused.problems());
            return null;
        }
        if (seen.add(List.of(fragment, start))) {
            waiting.add(() -> {
                budget.checkClock();
                Listener listener =
                        new Listener(template, plan, page, fragment == template.fragment() && template.hasLayout());
                fragment.plans.contexts(start).forEach((node, context) -> ((Node) node).rehearse(listener, context));
            });
        }
        return plan;
    }

    private final class Listener implements Rehearsal {
        private final BoundTemplate template;
        private final Plan plan;
        private final Wrapped page;

        /** Whether its blocks print in a layout, and not where they stand. */
        private final boolean wrapped;

        Listener(BoundTemplate template, Plan plan, Wrapped page, boolean wrapped) {
            this.template = template;
            this.plan = plan;
            this.page = page;
            this.wrapped = wrapped;
        }

        @Override
        public void prints(Location at, EscapeContext context, Marked literal) {
            try (Output out = Output.open(null, Long.MAX_VALUE)) {
                if (context.readsAuthorsText()) {
                    MarkedWriter.write(literal, context, context.escaper(), out);
                }
            } catch (Unescapable refused) {
                report(template, at, Planner.refusal(refused));
            }
        }

        @Override
        public void printsPage(Location at, EscapeContext context) {
            if (context.isText() && context.root().equals(page.end.root()) && !page.end.isText()) {
                report(template, at, Calls.unbalanced("the page", context, page.end));
            }
        }

        @Override
        public void printsBlock(EscapeContext context, Block own) {
            if (!wrapped) {
                Definition chosen = page.blocks.getOrDefault(own.name(), new Definition(template, own));
                Plan inner = rehearse(chosen.template, chosen.block.fragment(), context, page);
                requireBalanced(inner, chosen.template, chosen.template, chosen.block.location());
            }
        }

        @Override
        public void calls(Location at, EscapeContext context, UnaryOperator<String> nameInPage, Lookup lookup) {
            BoundTemplate partial = load(nameInPage.apply(pageName), lookup);
            if (partial != null) {
                Plan inner = rehearse(partial, partial.fragment(), context, new Wrapped(context, Map.of()));
                requireBalanced(inner, partial, template, at);
            }
        }

        @Override
        public void choosesLayout(String name) {
            BoundTemplate layout = load(name, Lookup.EXACT);
            if (layout != null) {
                Map<String, Definition> blocks = new HashMap<>(page.blocks);
                template.blocks().forEach((key, block) -> blocks.putIfAbsent(key, new Definition(template, block)));
                rehearse(layout, layout.fragment(), plan.start(), new Wrapped(plan.end(), blocks));
            }
        }

        private void requireBalanced(
                @Nullable Plan inner, BoundTemplate printed, BoundTemplate reportedIn, Location at) {
            if (inner != null && !inner.balanced()) {
                report(
                        reportedIn,
                        at,
                        Calls.unbalanced("'" + printed.source().name() + "'", inner.start(), inner.end()));
            }
        }
    }

    private @Nullable BoundTemplate load(String name, Lookup lookup) {
        try {
            return templates.load(name, lookup);
        } catch (Fault | LiquidException missingOrBroken) {
            // The other checks report that.
            return null;
        }
    }

    private void report(BoundTemplate template, Location at, Fault fault) {
        problems.add(fault.at(at.offset(), at.length()).toProblem(template.source()));
    }
}
