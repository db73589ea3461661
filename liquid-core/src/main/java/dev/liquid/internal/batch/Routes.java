package dev.liquid.internal.batch;

import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Values;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remembers by which members a render came to its objects, also through variables and the arguments of partials. */
final class Routes {
    /** One member, and whether the template that read it sees only drops. A theme's card may be called by a trusted page. */
    record Step(String name, boolean restricted) {}

    record Route(Object root, List<Step> steps) {}

    private record Read(Object target, Object root, List<String> path, boolean restricted) {
        Route followedBy(List<Step> rest) {
            Stream<Step> own = path.stream().map(name -> new Step(name, restricted));
            return new Route(root, Stream.concat(own, rest.stream()).toList());
        }
    }

    private final Values values;

    /** The last read at each place that hands its result on. */
    private final Map<Object, Read> named = new LinkedHashMap<>();

    private @Nullable Read last;

    Routes(Values values) {
        this.values = values;
    }

    void reached(@Nullable Object target, @Nullable Object root, List<String> path) {
        last = target == null || root == null ? null : new Read(target, root, path, values.isRestricted());
    }

    void named(Object place, Object target, Object root, List<String> path) {
        named.put(place, new Read(target, root, path, values.isRestricted()));
    }

    /** Returns the known routes to an object, from the empty one on. Each read is used once, since objects can form cycles. */
    List<Route> to(Object owner) {
        List<Read> unused = new ArrayList<>(named.values());
        if (last != null) {
            unused.add(0, last);
        }
        List<Route> routes = new ArrayList<>(List.of(new Route(owner, List.of())));
        for (int i = 0; i < routes.size(); i++) {
            Route later = routes.get(i);
            for (Iterator<Read> reads = unused.iterator(); reads.hasNext(); ) {
                Read read = reads.next();
                values.budget().work(Budget.ITEM);
                if (standsFor(read.target, later.root)) {
                    values.budget().work((long) Budget.ITEM * later.steps.size());
                    reads.remove();
                    routes.add(read.followedBy(later.steps));
                }
            }
        }
        return routes;
    }

    /** Returns the lists that were last handed on. */
    List<List<?>> lists() {
        List<List<?>> lists = new ArrayList<>();
        for (Read read : named.values()) {
            if (read.target instanceof List<?> list) {
                lists.add(list);
            }
        }
        return lists;
    }

    private boolean standsFor(Object value, Object object) {
        return value == object || ItemGroup.ownersOf(value, values).stream().anyMatch(each -> each == object);
    }
}
