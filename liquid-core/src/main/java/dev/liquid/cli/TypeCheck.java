package dev.liquid.cli;

import dev.liquid.Template;
import dev.liquid.analysis.Inspection;
import dev.liquid.cli.ModelOptions.Model;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.internal.inspect.Inspections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Inspects the templates of one workspace. Its findings name files, since two names can lead to one. */
record TypeCheck(Workspace workspace, List<Model> models) {
    /**
     * All findings.
     *
     * @param unescapable what is sure to fail in a render of a page, whatever its types
     */
    record Result(List<Problem> unescapable, Inspection inspection) {}

    Result run(List<Template> templates) {
        Map<String, Inspection> found = new LinkedHashMap<>();
        templates.forEach(
                template -> found.put(workspace.shown(template.name()), inspect(template, template::inspect)));
        Set<String> partials = Inspections.reachedByOthers(found);
        for (Template template : templates) {
            String file = workspace.shown(template.name());
            List<Model> own = models.stream()
                    .filter(model -> model.pages().isEmpty() ? !partials.contains(file) : model.names(template.name()))
                    .toList();
            own.stream()
                    .map(model -> inspect(template, () -> template.inspect(model.type())))
                    .reduce(Inspection::plus)
                    .ifPresent(withModel -> {
                        found.put(file, withModel);
                        partials.remove(file);
                    });
        }
        // A partial alone would be checked as if it stood in plain text, and its callers may put it elsewhere.
        List<Problem> unescapable = templates.stream()
                .filter(template -> !partials.contains(workspace.shown(template.name())))
                .flatMap(template -> unescapableIn(template).stream())
                .map(workspace::inFile)
                .toList();
        return new Result(unescapable, Inspections.merge(found, file -> !partials.contains(file)));
    }

    private static List<Problem> unescapableIn(Template page) {
        try {
            return page.checkEscaping();
        } catch (LiquidException limit) {
            // The inspection has met the same limit, and reports it.
            return List.of();
        }
    }

    private Inspection inspect(Template template, Supplier<Inspection> inspection) {
        Inspection found;
        try {
            found = inspection.get();
        } catch (LiquidException limit) {
            found = new Inspection(List.of(limit.problem()), List.of(), List.of(template.name()));
        }
        return new Inspection(
                found.errors().stream().map(workspace::inFile).toList(),
                found.warnings().stream().map(workspace::inFile).toList(),
                found.templates().stream().map(workspace::shown).distinct().toList());
    }
}
