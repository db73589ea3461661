package dev.liquid.internal.render;

import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.escape.Place;

/** For one place where a {@link Unit} starts: the place of each of its nodes, and the escaper of each that prints. */
public final class Plan {
    final Place start;
    final Place end;
    /** Whether the unit ends in the place where it began, so that its caller's plan still holds. */
    final boolean balanced;

    final Place[] places;
    /** The place after each node. */
    final Place[] ends;

    final Escaper[] escapers;

    Plan(Place start, Place end, boolean balanced, Place[] places, Place[] ends, Escaper[] escapers) {
        this.start = start;
        this.end = end;
        this.balanced = balanced;
        this.places = places;
        this.ends = ends;
        this.escapers = escapers;
    }

    boolean startsAt(Place place) {
        return start.equals(place);
    }
}
