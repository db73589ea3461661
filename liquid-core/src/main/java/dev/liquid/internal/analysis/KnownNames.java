package dev.liquid.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables that a template has itself defined at some point: on every way there, or by the call that leads there. */
final class KnownNames {
    private final Set<String> assigned = new HashSet<>();
    /** The assigned names in order, so that a branch can be undone. */
    private final List<String> log = new ArrayList<>();

    private final Map<String, Integer> given = new HashMap<>();

    boolean has(String name) {
        return assigned.contains(name) || given.containsKey(name);
    }

    void assign(String name) {
        if (assigned.add(name)) {
            log.add(name);
        }
    }

    void given(Collection<String> names, Runnable body) {
        names.forEach(name -> given.merge(name, 1, Integer::sum));
        body.run();
        names.forEach(name -> given.computeIfPresent(name, (key, count) -> count == 1 ? null : count - 1));
    }

    /** Walks a body that may not run, and returns the names that it would have assigned. */
    Set<String> perhaps(Runnable body) {
        int mark = log.size();
        body.run();
        List<String> added = log.subList(mark, log.size());
        Set<String> names = new HashSet<>(added);
        added.forEach(assigned::remove);
        added.clear();
        return names;
    }
}
