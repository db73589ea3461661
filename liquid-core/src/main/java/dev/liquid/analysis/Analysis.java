package dev.liquid.analysis;

import java.util.List;

/**
 * What a template uses. Each list has every use, in the order in which a render would meet them.
 *
 * @param variables the variables that may come from outside: not loop variables, nor those that every way to the use
 *     has assigned
 * @param filters the filters
 * @param tags the tags, without their branches and end tags
 * @param partials the partials and layouts that are named by a string
 * @param dynamicPartials the tags that compute the name of a partial or layout, each with its expression
 * @param readPaths each path that is read, once and from a variable of the model on, also where a loop variable, an {@code
 *     assign}, a filter or a partial's argument lies between: {@code order.items[].title}. {@code []} stands for an item or a
 *     computed key. A path that recursion or a loop makes ever longer is listed only for its first rounds
 */
public record Analysis(
        List<Reference> variables,
        List<Reference> filters,
        List<Reference> tags,
        List<Reference> partials,
        List<Reference> dynamicPartials,
        List<String> readPaths) {
    /** Copies the lists. */
    public Analysis {
        variables = List.copyOf(variables);
        filters = List.copyOf(filters);
        tags = List.copyOf(tags);
        partials = List.copyOf(partials);
        dynamicPartials = List.copyOf(dynamicPartials);
        readPaths = List.copyOf(readPaths);
    }

    /** Creates an analysis whose read paths are those of its variables. */
    public Analysis(
            List<Reference> variables,
            List<Reference> filters,
            List<Reference> tags,
            List<Reference> partials,
            List<Reference> dynamicPartials) {
        this(
                variables,
                filters,
                tags,
                partials,
                dynamicPartials,
                variables.stream().map(Reference::name).distinct().toList());
    }

    /** Returns the full paths of the variables, each once. */
    public List<String> variablePaths() {
        return variables.stream().map(Reference::name).distinct().toList();
    }

    /** Returns the first part of each path, once: the keys that the model or the globals should have. Computed names are left out. */
    public List<String> variableNames() {
        return variablePaths().stream()
                .filter(path -> !path.startsWith("[") || isQuoted(path))
                .map(Analysis::rootOf)
                .distinct()
                .toList();
    }

    private static boolean isQuoted(String path) {
        return path.startsWith("['") || path.startsWith("[\"");
    }

    private static String rootOf(String path) {
        if (isQuoted(path)) {
            return path.substring(2, path.indexOf(path.charAt(1) + "]", 2));
        }
        for (int i = 1; i < path.length(); i++) {
            if (path.charAt(i) == '.' || path.charAt(i) == '[') {
                return path.substring(0, i);
            }
        }
        return path;
    }
}
