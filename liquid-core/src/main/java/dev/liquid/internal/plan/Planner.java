package dev.liquid.internal.plan;

import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.output.StaticText;
import dev.liquid.internal.share.Interner;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Follows the static text through all branches and loops, to choose each output's escaper before any render. */
public final class Planner {
    /** Loops that change the place are followed more than once. No honest template comes near this many passes. */
    private static final int MOST_PASSES = 32;

    /** The work of one node in one state, in characters of text. */
    private static final int NODE = 16;

    /** The states of all the different places together. This bounds a plan's memory. */
    private static final int MOST_STATES = 4096;

    // What a plan takes on the heap: itself, three references for each node, and each state with its context.
    private static final long PLAN_BYTES = 160;
    private static final long LOCATION_BYTES = 12;
    private static final long STATE_BYTES = 160;

    private final Map<EscapeContext, EscapeContext> seen = new HashMap<>();
    private final Map<EscapeContext, Escaper> chosen = new HashMap<>();
    private final Map<EscapeContext, EscapeContext> afterValues = new HashMap<>();
    private final EscapeContext[] contexts;
    private final EscapeContext[] ends;
    private final Escaper[] escapers;
    private final IdentityHashMap<Plannable, EscapeContext> loopStarts = new IdentityHashMap<>();
    private @Nullable Map<Plannable, EscapeContext> nodeContexts;
    private long workLeft;
    private int statesLeft = MOST_STATES;
    private @Nullable EscapeContext jumps;

    private Planner(int locations, Source source) {
        contexts = new EscapeContext[locations];
        ends = new EscapeContext[locations];
        escapers = new Escaper[locations];
        workLeft = MOST_PASSES * (source.text().length() + 1000L);
        Arrays.fill(contexts, EscapeContext.NONE);
        Arrays.fill(ends, EscapeContext.NONE);
        Arrays.fill(escapers, Escaper.NONE);
    }

    static Plan plan(Plannable nodes, int locations, EscapeContext start, Source source) {
        return plan(new Planner(locations, source), nodes, start, source);
    }

    /** Plans again, and returns the context of each node in their order. */
    static Map<Plannable, EscapeContext> contexts(Plannable nodes, int locations, EscapeContext start, Source source) {
        Planner planner = new Planner(locations, source);
        Map<Plannable, EscapeContext> found = new LinkedHashMap<>();
        planner.nodeContexts = found;
        plan(planner, nodes, start, source);
        return found;
    }

    private static Plan plan(Planner planner, Plannable nodes, EscapeContext start, Source source) {
        if (start.equals(EscapeContext.NONE)) {
            return new Plan(start, start, true, planner.contexts, planner.ends, planner.escapers, planner.bytes());
        }
        try {
            EscapeContext end = planner.withJumps(nodes.plan(planner, start));
            return new Plan(
                    start, end, start.admits(end), planner.contexts, planner.ends, planner.escapers, planner.bytes());
        } catch (Unescapable refused) {
            throw syntaxError(refusal(refused).at(source.text().length(), 1), source);
        } catch (Fault fault) {
            throw syntaxError(fault, source);
        }
    }

    private long bytes() {
        return PLAN_BYTES + contexts.length * LOCATION_BYTES + (MOST_STATES - statesLeft) * STATE_BYTES;
    }

    private static LiquidSyntaxException syntaxError(Fault fault, Source source) {
        return new LiquidSyntaxException(List.of(fault.toProblem(source)), List.of(), source.text(), null);
    }

    public static Fault refusal(Unescapable refused) {
        return Fault.of(String.valueOf(refused.getMessage()));
    }

    public EscapeContext text(EscapeContext at, StaticText text, int offset) {
        workLeft -= (text.length() + (long) NODE) * at.breadth();
        if (workLeft < 0 || statesLeft < 0) {
            throw Fault.of(
                            "Too many loops and branches here leave the HTML in another place than they found it, so outputs cannot be escaped.")
                    .at(offset, 1);
        }
        try {
            return text.length() == 0 ? at : at.afterText(text.toString());
        } catch (Unescapable refused) {
            throw refusal(refused).at(offset, 1);
        }
    }

    public EscapeContext node(Plannable node, Location location, EscapeContext at) {
        record(location, at);
        if (nodeContexts != null) {
            nodeContexts.put(node, at);
        }
        try {
            EscapeContext end = shared(node.plan(this, at));
            ends[location.index()] = end;
            return end;
        } catch (Unescapable refused) {
            throw refusal(refused).at(location.offset(), location.length());
        }
    }

    public void record(Location location, EscapeContext at) {
        contexts[location.index()] = shared(at);
    }

    private EscapeContext shared(EscapeContext context) {
        EscapeContext known = seen.get(context);
        if (known == null) {
            // A partial then finds its plan by the identity of its context. The constants are compared by identity
            // anyway.
            known = context.equals(context.root()) ? context : Interner.COMMON.intern(context);
            seen.put(known, known);
            statesLeft -= context.breadth();
        }
        return known;
    }

    /** Plans a node that prints a value. */
    public EscapeContext value(Location location, EscapeContext at) {
        escapers[location.index()] = chosen.computeIfAbsent(at, EscapeContext::escaper);
        return afterValues.computeIfAbsent(at, EscapeContext::afterValue);
    }

    /** Plans a {@code break} or {@code continue}. */
    public EscapeContext jump(EscapeContext at) {
        jumps = withJumps(at);
        return at;
    }

    private EscapeContext withJumps(EscapeContext context) {
        return jumps == null ? context : context.join(jumps);
    }

    /** Plans nodes whose output goes elsewhere. A jump among them leaves from where the page stands. */
    public EscapeContext captured(Plannable nodes, EscapeContext start, EscapeContext page) {
        EscapeContext outerJumps = jumps;
        jumps = null;
        EscapeContext end = nodes.plan(this, start);
        boolean jumped = jumps != null;
        end = withJumps(end);
        jumps = outerJumps;
        if (jumped) {
            jump(page);
        }
        return end;
    }

    /** Plans a body that runs any number of times, and returns every place where the loop can begin or end. */
    public EscapeContext loop(Plannable loop, EscapeContext at, UnaryOperator<EscapeContext> body) {
        EscapeContext outerJumps = jumps;
        EscapeContext start = loopStarts.getOrDefault(loop, at).join(at);
        while (true) {
            jumps = null;
            EscapeContext widened = start.join(withJumps(body.apply(start)));
            if (widened.equals(start)) {
                jumps = outerJumps;
                loopStarts.put(loop, start);
                return start;
            }
            start = widened;
        }
    }
}
