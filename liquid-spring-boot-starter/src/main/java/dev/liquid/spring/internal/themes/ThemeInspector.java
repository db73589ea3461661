package dev.liquid.spring.internal.themes;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Reference;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Checks a changed theme: the changed templates, and every template that leads to one as a partial or a layout. */
final class ThemeInspector {
    private static final int MOST_PROBLEMS = 1000;

    /** The folder in which the Jekyll flavor looks for a partial first. */
    private static final String INCLUDES = "_includes/";

    private final Liquid changed;
    private final Liquid withoutTheme;
    private final Set<String> own;
    private final String suffix;

    ThemeInspector(Liquid changed, Liquid withoutTheme, Set<String> own, String suffix) {
        this.changed = changed;
        this.withoutTheme = withoutTheme;
        this.own = own;
        this.suffix = suffix;
    }

    List<Problem> inspect(Collection<String> changedNames) {
        Set<Problem> errors = new LinkedHashSet<>();
        for (String name : reachedBy(changedNames)) {
            List<Problem> found = new ArrayList<>(errorsOf(changed, name));
            if (!found.isEmpty() && !own.contains(name)) {
                // What is wrong without any theme is the application's to mend, and must not stop a tenant.
                found.removeAll(Set.copyOf(errorsOf(withoutTheme, name)));
            }
            found.stream().limit(MOST_PROBLEMS - errors.size()).forEach(errors::add);
        }
        return List.copyOf(errors);
    }

    private static List<Problem> errorsOf(Liquid liquid, String name) {
        try {
            return liquid.findTemplate(name).map(Template::check).orElse(List.of());
        } catch (LiquidSyntaxException broken) {
            return broken.problems();
        } catch (LiquidRenderException outage) {
            throw outage;
        } catch (LiquidException pastALimit) {
            return List.of(pastALimit.problem());
        }
    }

    private Set<String> reachedBy(Collection<String> changedNames) {
        Set<String> reached = new TreeSet<>();
        if (changedNames.isEmpty()) {
            return reached;
        }
        Map<String, List<String>> callers = new HashMap<>();
        for (String name : changed.templateNames()) {
            calledBy(name)
                    .forEach(called -> callers.computeIfAbsent(plain(called), same -> new ArrayList<>())
                            .add(name));
        }
        Deque<String> open = new ArrayDeque<>(changedNames);
        while (!open.isEmpty()) {
            String name = open.pop();
            if (reached.add(name)) {
                open.addAll(callers.getOrDefault(plain(name), List.of()));
            }
        }
        return reached;
    }

    private List<String> calledBy(String name) {
        try {
            Optional<Template> template = changed.findTemplate(name);
            return template.stream()
                    .flatMap(found -> found.analyze().partials().stream())
                    .map(Reference::name)
                    .distinct()
                    .toList();
        } catch (LiquidRenderException outage) {
            throw outage;
        } catch (LiquidException broken) {
            // If it is among the changed ones, its own check reports it.
            return List.of();
        }
    }

    /** Returns one spelling for all the names that can lead to a template. */
    private String plain(String name) {
        String inFolder = name.startsWith(INCLUDES) ? name.substring(INCLUDES.length()) : name;
        return inFolder.endsWith(suffix) ? inFolder.substring(0, inFolder.length() - suffix.length()) : inFolder;
    }
}
