package dev.liquid.internal.render;

import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.value.Budget;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that can be printed in any place of a page: a template, a block, or the body of an application's tag. They are
 * bound once, and get a {@link Plan} for each place.
 */
public final class Unit {
    private static final int MOST_PLANS = 32;

    final Nodes nodes;
    private final int sites;
    private final Source source;
    private final Map<Place, Plan> plans = new ConcurrentHashMap<>(2);
    /** Racy on purpose: a plan is immutable. */
    private @Nullable Plan firstPlan;

    private int renders;

    public Unit(Nodes nodes, int sites, Source source) {
        this.nodes = nodes;
        this.sites = sites;
        this.source = source;
    }

    /** Returns the plan, or throws a {@link LiquidSyntaxException} if the nodes cannot be escaped there. */
    public Plan plan(Place start) {
        Plan plan = firstPlan;
        return plan != null && plan.startsAt(start) ? plan : otherPlan(start);
    }

    /** During a render, the time that planning takes counts. */
    Plan plan(Place start, Budget budget) {
        Plan plan = firstPlan;
        if (plan == null || !plan.startsAt(start)) {
            plan = plans.get(start);
        }
        if (plan == null) {
            plan = otherPlan(start);
            budget.checkClock();
        }
        return plan;
    }

    private Plan otherPlan(Place start) {
        Plan plan = plans.get(start);
        if (plan == null) {
            plan = Planner.plan(nodes, sites, start, source);
            if (plans.size() < MOST_PLANS) {
                plans.put(start, plan);
            }
        }
        if (firstPlan == null) {
            firstPlan = plan;
        }
        return plan;
    }

    /** Counts a render of this page, and returns whether it is in steady use. */
    boolean countRender() {
        if (renders >= Heat.PAGE_RENDERS) {
            return true;
        }
        renders++;
        return false;
    }
}
