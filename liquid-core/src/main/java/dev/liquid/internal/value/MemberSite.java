package dev.liquid.internal.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@code .name} in a template. It remembers how to read that member of the last two classes that it saw. */
public final class MemberSite {
    private final String name;
    private final boolean dotted;
    // Racy on purpose: a route is immutable, and a lost update only costs another look-up.
    private Route first = Route.UNSEEN;
    private Route second = Route.UNSEEN;

    public MemberSite(String name, boolean dotted) {
        this.name = name;
        this.dotted = dotted;
    }

    /** Returns the route for the first class that the site saw. */
    public Route usualRoute() {
        return first;
    }

    /** Gives the same as {@link Members#read}. */
    public @Nullable Object read(@Nullable Object target, Values values) {
        if (target == null) {
            return Members.UNDEFINED;
        }
        Route route = first;
        if (route.type() != target.getClass()) {
            route = route(target.getClass(), values);
        }
        Property property = route.property();
        Shape shape = route.shape();
        if (property != null && shape != null && route.leadsTo(target, values)) {
            return property.read(target, shape, values);
        }
        if (route.map()) {
            return fromMap((Map<?, ?>) target, values);
        }
        return target instanceof BuiltInDrop drop ? drop.member(name) : Members.read(target, name, dotted, values);
    }

    private @Nullable Object fromMap(Map<?, ?> map, Values values) {
        Object value = Maps.get(map, name);
        return value != null ? values.adapt(value) : Members.missingFromMap(map, name, dotted, values);
    }

    private Route route(Class<?> type, Values values) {
        Route route = second;
        if (route.type() == type) {
            return route;
        }
        route = Route.of(values.shapes.of(type), name);
        if (first.shape() == null) {
            first = route;
        } else {
            second = route;
        }
        return route;
    }
}
