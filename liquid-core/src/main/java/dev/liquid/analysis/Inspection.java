package dev.liquid.analysis;

import dev.liquid.errors.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is wrong with a page, its partials and its layouts. One inspection lists at most 100 errors and 100 warnings,
 * template by template and in source order.
 *
 * @param errors what cannot be right
 * @param warnings what is probably wrong
 * @param templates the names of the page and of the partials and layouts that it reaches
 */
public record Inspection(List<Problem> errors, List<Problem> warnings, List<String> templates) {
    /** Copies the lists. */
    public Inspection {
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
        templates = List.copyOf(templates);
    }

    /** Returns the findings of both. Of a place that both report, as in a partial that two pages share, it keeps this one's. */
    public Inspection plus(Inspection other) {
        return new Inspection(
                merged(errors, other.errors),
                merged(warnings, other.warnings),
                Stream.concat(templates.stream(), other.templates.stream())
                        .distinct()
                        .toList());
    }

    private static List<Problem> merged(List<Problem> first, List<Problem> second) {
        Set<Object> places = new HashSet<>();
        first.forEach(problem -> places.add(problem.position()));
        return Stream.concat(first.stream(), second.stream().filter(problem -> !places.contains(problem.position())))
                .toList();
    }
}
