package dev.liquid.internal.render;

import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.escape.Unescapable;
import dev.liquid.internal.output.StaticText;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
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

    private final Map<Place, Place> seen = new HashMap<>();
    private final Map<Place, Escaper> chosen = new HashMap<>();
    private final Map<Place, Place> afterValues = new HashMap<>();
    private final Place[] places;
    private final Place[] ends;
    private final Escaper[] escapers;
    private final IdentityHashMap<Node, Place> loopStarts = new IdentityHashMap<>();
    private long workLeft;
    private int statesLeft = MOST_STATES;
    private @Nullable Place jumps;

    private Planner(int sites, long work) {
        places = new Place[sites];
        ends = new Place[sites];
        escapers = new Escaper[sites];
        workLeft = work;
        Arrays.fill(places, Place.NONE);
        Arrays.fill(ends, Place.NONE);
        Arrays.fill(escapers, Escaper.NONE);
    }

    static Plan plan(Nodes nodes, int sites, Place start, Source source) {
        Planner planner = new Planner(sites, MOST_PASSES * (source.text().length() + 1000L));
        if (start.equals(Place.NONE)) {
            return new Plan(start, start, true, planner.places, planner.ends, planner.escapers);
        }
        try {
            Place end = planner.withJumps(nodes.plan(planner, start));
            return new Plan(start, end, start.admits(end), planner.places, planner.ends, planner.escapers);
        } catch (Unescapable refused) {
            throw syntaxError(refusal(refused).at(source.text().length(), 1), source);
        } catch (Fault fault) {
            throw syntaxError(fault, source);
        }
    }

    private static LiquidSyntaxException syntaxError(Fault fault, Source source) {
        return new LiquidSyntaxException(List.of(fault.toProblem(source)), List.of(), source.text(), null);
    }

    static Fault refusal(Unescapable refused) {
        return Fault.of(String.valueOf(refused.getMessage()));
    }

    Place text(Place at, StaticText text, int offset) {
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

    Place node(Node node, Place at) {
        record(node.site, at);
        try {
            Place end = shared(node.plan(this, at));
            ends[node.site.index()] = end;
            return end;
        } catch (Unescapable refused) {
            throw refusal(refused).at(node.site.offset(), node.site.length());
        }
    }

    public void record(Site site, Place at) {
        places[site.index()] = shared(at);
    }

    private Place shared(Place place) {
        Place known = seen.putIfAbsent(place, place);
        statesLeft -= known == null ? place.breadth() : 0;
        return known == null ? place : known;
    }

    /** Plans a node that prints a value. */
    public Place value(Site site, Place at) {
        escapers[site.index()] = chosen.computeIfAbsent(at, Place::escaper);
        return afterValues.computeIfAbsent(at, Place::afterValue);
    }

    /** Plans a {@code break} or {@code continue}. */
    public Place jump(Place at) {
        jumps = withJumps(at);
        return at;
    }

    private Place withJumps(Place place) {
        return jumps == null ? place : place.join(jumps);
    }

    /** Plans nodes whose output goes elsewhere. A jump among them leaves from where the page stands. */
    public Place captured(Nodes nodes, Place start, Place page) {
        Place outerJumps = jumps;
        jumps = null;
        Place end = nodes.plan(this, start);
        boolean jumped = jumps != null;
        end = withJumps(end);
        jumps = outerJumps;
        if (jumped) {
            jump(page);
        }
        return end;
    }

    /** Plans a body that runs any number of times, and returns every place where the loop can begin or end. */
    public Place loop(Node loop, Place at, UnaryOperator<Place> body) {
        Place outerJumps = jumps;
        Place start = loopStarts.getOrDefault(loop, at).join(at);
        while (true) {
            jumps = null;
            Place widened = start.join(withJumps(body.apply(start)));
            if (widened.equals(start)) {
                jumps = outerJumps;
                loopStarts.put(loop, start);
                return start;
            }
            start = widened;
        }
    }
}
