package dev.liquid.spring.internal.themes;

import dev.liquid.Liquid;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.spring.internal.pages.PageModels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Completions and the reference for a theme's template. A page with several models has only what all of them give. */
record ThemeHelp(Liquid preview, PageModels models, ThemeRules rules) {
    List<Completion> complete(String name, String source, int offset) {
        return inputsOf(name).stream()
                .map(inputs -> preview.completeUntrusted(source, offset, inputs))
                .reduce((one, other) -> common(one, other, Completion::label))
                .orElseThrow();
    }

    ModelReference reference(String name) {
        return inputsOf(name).stream()
                .map(preview::referenceUntrusted)
                .reduce((one, other) -> new ModelReference(
                        common(one.variables(), other.variables(), ModelReference.Entry::name),
                        one.types(),
                        one.filters(),
                        one.tags()))
                .orElseThrow();
    }

    private static <T> List<T> common(List<T> one, List<T> other, Function<T, String> name) {
        Set<String> names = other.stream().map(name).collect(Collectors.toSet());
        return one.stream().filter(each -> names.contains(name.apply(each))).toList();
    }

    private List<Inputs> inputsOf(String name) {
        if (hasModel(name)) {
            return models.inputsOf(name);
        }
        Callers callers = new Callers(preview, models.declaredPages(), rules.suffix());
        Set<String> leading = callers.leadingTo(List.of(name));
        Map<String, Inputs> pages = new LinkedHashMap<>();
        leading.stream().filter(this::hasModel).forEach(page -> add(page, pages));
        if (pages.isEmpty()) {
            leading.stream()
                    .filter(page -> !page.equals(name) && !callers.isCalled(page))
                    .forEach(page -> add(page, pages));
            // A new partial's doc can name the classes of the tenant's pages. Other pages' models are not its business.
            callers.templates().stream()
                    .filter(page -> hasModel(page) && rules.isEditable(page))
                    .forEach(page -> add(page, pages));
        }
        return List.of(Inputs.ofPartial(name, pages));
    }

    private boolean hasModel(String name) {
        return !models.modelsOf(name).isEmpty();
    }

    private void add(String page, Map<String, Inputs> pages) {
        pages.put(page, models.inputsOf(page).get(0));
    }
}
