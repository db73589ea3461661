package dev.liquid.internal.plan;

import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.text.Source;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The plans of one body, one for each context in which it has been printed. */
public final class Plans {
    private static final int MOST_PLANS = 32;

    private final Plannable body;
    private final int locations;
    private final Source source;
    private final Map<EscapeContext, Plan> plans = new ConcurrentHashMap<>(2);

    /** Threads may race to set it, which is harmless because a plan is immutable. */
    private @Nullable Plan first;

    public Plans(Plannable body, int locations, Source source) {
        this.body = body;
        this.locations = locations;
        this.source = source;
    }

    /** Returns the plan if it has been made and kept. */
    public @Nullable Plan known(EscapeContext start) {
        Plan plan = first;
        return plan != null && plan.start().equals(start) ? plan : plans.get(start);
    }

    /** Returns the plan, or throws a {@link LiquidSyntaxException} if the body cannot be escaped there. */
    public Plan startingAt(EscapeContext start) {
        Plan plan = known(start);
        if (plan == null) {
            plan = Planner.plan(body, locations, start, source);
            if (plans.size() < MOST_PLANS) {
                plans.put(start, plan);
            }
            if (first == null) {
                first = plan;
            }
        }
        return plan;
    }
}
