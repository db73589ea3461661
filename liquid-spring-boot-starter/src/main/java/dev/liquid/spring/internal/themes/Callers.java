package dev.liquid.spring.internal.themes;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Reference;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidRenderException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Which of an engine's templates name which others as a partial or a layout. */
final class Callers {
    /** The folder in which the Jekyll flavor looks for a partial first. */
    private static final String INCLUDES = "_includes/";

    private final String suffix;
    private final Set<String> templates;
    private final Map<String, List<String>> byCallee = new HashMap<>();

    Callers(Liquid liquid, Set<String> declaredPages, String suffix) {
        this.suffix = suffix;
        this.templates = new TreeSet<>(liquid.templateNames());
        // A loader need not be able to list its templates.
        templates.addAll(declaredPages);
        for (String name : templates) {
            for (String called : calledBy(liquid, name)) {
                byCallee.computeIfAbsent(plain(called), same -> new ArrayList<>())
                        .add(name);
            }
        }
    }

    Set<String> templates() {
        return templates;
    }

    boolean isCalled(String name) {
        return byCallee.containsKey(plain(name));
    }

    /** Returns these templates and all that lead to one of them, sorted. */
    Set<String> leadingTo(Collection<String> names) {
        Set<String> reached = new TreeSet<>();
        Deque<String> open = new ArrayDeque<>(names);
        while (!open.isEmpty()) {
            String name = open.pop();
            if (reached.add(name)) {
                open.addAll(byCallee.getOrDefault(plain(name), List.of()));
            }
        }
        return reached;
    }

    private static List<String> calledBy(Liquid liquid, String name) {
        try {
            Optional<Template> template = liquid.findTemplate(name);
            return template.stream()
                    .flatMap(found -> found.analyze().partials().stream())
                    .map(Reference::name)
                    .distinct()
                    .toList();
        } catch (LiquidRenderException outage) {
            throw outage;
        } catch (LiquidException broken) {
            // Its own inspection reports it.
            return List.of();
        }
    }

    /** Returns one spelling for all the names that can lead to a template. */
    private String plain(String name) {
        String inFolder = name.startsWith(INCLUDES) ? name.substring(INCLUDES.length()) : name;
        return inFolder.endsWith(suffix) ? inFolder.substring(0, inFolder.length() - suffix.length()) : inFolder;
    }
}
