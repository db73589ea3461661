package dev.liquid.internal.inspect;

import dev.liquid.analysis.Inspection;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Makes one inspection of those of all templates, of which some are pages and some are only their parts. */
public final class Inspections {
    static final String NEVER_READ = "is assigned and never read.";

    private Inspections() {}

    /** Returns the templates that another one reaches. */
    public static Set<String> reachedByOthers(Map<String, Inspection> byTemplate) {
        Set<String> reached = new LinkedHashSet<>();
        byTemplate.values().forEach(found -> found.templates().stream().skip(1).forEach(reached::add));
        return reached;
    }

    /**
     * Lists each place once. The warnings of a template that is no page are left to the pages that reach it, and what a
     * shared template assigns is unread only if it is so for all of them.
     */
    public static Inspection merge(Map<String, Inspection> byTemplate, Predicate<String> isPage) {
        Map<Position, Problem> errors = new LinkedHashMap<>();
        Map<Position, Problem> warnings = new LinkedHashMap<>();
        Map<String, Integer> pagesThatReach = new HashMap<>();
        Map<Position, Integer> pagesThatWarn = new HashMap<>();
        byTemplate.forEach((name, found) -> {
            if (isPage.test(name)) {
                found.templates().forEach(template -> pagesThatReach.merge(template, 1, Integer::sum));
                found.errors().forEach(error -> errors.putIfAbsent(error.position(), error));
                found.warnings().forEach(warning -> warnings.putIfAbsent(warning.position(), warning));
                found.warnings().forEach(warning -> pagesThatWarn.merge(warning.position(), 1, Integer::sum));
            }
        });
        byTemplate
                .values()
                .forEach(found -> found.errors().forEach(error -> errors.putIfAbsent(error.position(), error)));
        warnings.values()
                .removeIf(warning -> errors.containsKey(warning.position())
                        || (warning.message().endsWith(NEVER_READ)
                                && pagesThatWarn.getOrDefault(warning.position(), 0)
                                        < pagesThatReach.getOrDefault(
                                                warning.position().template(), 0)));
        return new Inspection(
                List.copyOf(errors.values()), List.copyOf(warnings.values()), List.copyOf(byTemplate.keySet()));
    }
}
