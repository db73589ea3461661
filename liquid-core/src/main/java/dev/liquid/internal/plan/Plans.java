package dev.liquid.internal.plan;

import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.share.Interner;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Footprint;
import dev.liquid.internal.text.Source;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The plans of one body, one for each context in which it has been printed. */
public final class Plans {
    private static final int MOST_PLANS = 32;

    private final Plannable body;
    private final int locations;
    private final Source source;
    private final Footprint footprint;

    /** Most bodies have only one. A thread that does not see it yet plans again, which is harmless. */
    private @Nullable Plan first;

    /** The newest is last. They are soft, because those of a template that tenants share count for none of them. */
    private volatile List<SoftReference<Plan>> others = List.of();

    /** The last context in which the body could not be escaped, so that each request does not find that out anew. */
    private @Nullable Refusal refused;

    private record Refusal(EscapeContext start, LiquidSyntaxException error) {}

    public Plans(Plannable body, int locations, Source source, Footprint footprint) {
        this.body = body;
        this.locations = locations;
        this.source = source;
        this.footprint = footprint;
    }

    /** Returns the plan if it has been made and kept. */
    public @Nullable Plan known(EscapeContext start) {
        Plan plan = first;
        return plan != null && plan.start().equals(start) ? plan : other(start);
    }

    private @Nullable Plan other(EscapeContext start) {
        for (SoftReference<Plan> kept : others) {
            Plan plan = kept.get();
            if (plan != null && plan.start().equals(start)) {
                return plan;
            }
        }
        return null;
    }

    /** Returns whether the plan counts in the cache. One tenant must neither block nor pay for the plans of another. */
    private synchronized boolean keep(Plan plan) {
        if (first == null) {
            first = plan;
            return true;
        }
        if (known(plan.start()) != null) {
            return false;
        }
        boolean full = others.size() + 1 == MOST_PLANS;
        List<SoftReference<Plan>> kept = new ArrayList<>(others.subList(full ? 1 : 0, others.size()));
        kept.add(new SoftReference<>(plan));
        others = List.copyOf(kept);
        return !full && !footprint.isShared();
    }

    /** Returns the plan, or throws a {@link LiquidSyntaxException} if the body cannot be escaped there. */
    public Plan startingAt(EscapeContext start) {
        Plan plan = known(start);
        if (plan == null) {
            plan = Interner.COMMON.intern(plan(start));
            if (keep(plan)) {
                footprint.grow(plan.bytes());
            }
        }
        return plan;
    }

    /** Returns each node with the context before it, for a start that has a plan. */
    public Map<Plannable, EscapeContext> contexts(EscapeContext start) {
        return Planner.contexts(body, locations, start, source);
    }

    private Plan plan(EscapeContext start) {
        Refusal known = refused;
        if (known != null && known.start.equals(start)) {
            throw Fault.withCallers(known.error, List.of());
        }
        try {
            return Planner.plan(body, locations, start, source);
        } catch (LiquidSyntaxException error) {
            refused = new Refusal(start, error);
            throw error;
        }
    }
}
