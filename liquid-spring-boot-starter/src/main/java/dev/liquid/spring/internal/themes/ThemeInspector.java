package dev.liquid.spring.internal.themes;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import dev.liquid.spring.internal.pages.PageModels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks a changed theme: the changed templates, and every template that leads to one as a partial or a layout. */
final class ThemeInspector {
    private static final int MOST_ERRORS = 1000;

    private static final Inspection NOTHING = new Inspection(List.of(), List.of(), List.of());

    private final PageModels models;
    private final Liquid changed;
    private final Liquid withoutTheme;
    private final Set<String> own;
    private final String suffix;
    private final Map<String, Inspection> ofApplication = new HashMap<>();

    ThemeInspector(PageModels models, Liquid changed, Liquid withoutTheme, Set<String> own, String suffix) {
        this.models = models;
        this.changed = changed;
        this.withoutTheme = withoutTheme;
        this.own = own;
        this.suffix = suffix;
    }

    Inspection inspect(Collection<String> changedNames) {
        if (changedNames.isEmpty()) {
            return NOTHING;
        }
        Callers callers = new Callers(changed, models.declaredPages(), suffix);
        Set<String> reached = callers.leadingTo(changedNames);
        // A removed template is gone, unless the application has one of its name.
        reached.removeIf(name -> !own.contains(name) && !exists(withoutTheme, name));

        // Pages come first, because only they give their partials and layouts variables of known types.
        List<String> pagesFirst = new ArrayList<>(reached);
        Predicate<String> isPage = name -> models.declaredPages().contains(name) || !callers.isCalled(name);
        pagesFirst.sort(Comparator.comparing(name -> !isPage.test(name)));
        Inspection all = NOTHING;
        for (String name : pagesFirst) {
            boolean seen = !isPage.test(name) && all.templates().contains(name);
            if (all.errors().size() < MOST_ERRORS && (!seen || changedNames.contains(name))) {
                Inspection found =
                        causedByTheme(name, seen ? models.inspectPart(changed, name) : models.inspect(changed, name));
                // A page's inspection may stop early, so each changed template is also checked alone for errors.
                all = all.plus(seen ? new Inspection(found.errors(), List.of(), List.of()) : found);
            }
        }
        return all;
    }

    /** What is wrong without any theme is the application's to mend, and must not stop a tenant. */
    private Inspection causedByTheme(String page, Inspection found) {
        return new Inspection(
                found.errors().stream()
                        .filter(error -> !isTheApplications(error, page, Inspection::errors))
                        .toList(),
                found.warnings().stream()
                        .filter(warning -> !isTheApplications(warning, page, Inspection::warnings))
                        .toList(),
                found.templates());
    }

    private boolean isTheApplications(Problem problem, String page, Function<Inspection, List<Problem>> kind) {
        String template = problem.position().template();
        return !own.contains(template)
                && Stream.of(page, template)
                        .map(name -> ofApplication.computeIfAbsent(name, same -> models.inspect(withoutTheme, name)))
                        .flatMap(inspection -> kind.apply(inspection).stream())
                        .anyMatch(known -> known.position().equals(problem.position()));
    }

    private static boolean exists(Liquid liquid, String name) {
        try {
            return liquid.findTemplate(name).isPresent();
        } catch (LiquidSyntaxException | LimitExceededException broken) {
            return true;
        }
    }
}
