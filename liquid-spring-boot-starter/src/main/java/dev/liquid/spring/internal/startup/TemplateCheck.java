package dev.liquid.spring.internal.startup;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.internal.inspect.Inspections;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.spring.internal.pages.PageModels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Parses and inspects every template that the loaders can list, and reports all mistakes at once. */
public final class TemplateCheck {
    private static final Log LOG = LogFactory.getLog(TemplateCheck.class);

    private final Liquid liquid;
    private final PageModels models;
    private final List<TemplateLoader> loaderBeans;
    private final TemplateLoader folder;

    public TemplateCheck(Liquid liquid, PageModels models, List<TemplateLoader> loaderBeans, TemplateLoader folder) {
        this.liquid = liquid.forTenant(null);
        this.models = models;
        this.loaderBeans = loaderBeans;
        this.folder = folder;
    }

    /** Checks at start-up. What does not stop it is logged. */
    public void run(boolean allAreFatal) {
        List<String> names;
        try {
            names = names();
        } catch (IOException | RuntimeException outage) {
            LOG.warn("The Liquid templates are not checked, because a loader cannot be asked", outage);
            return;
        }
        if (names.isEmpty() && loaderBeans.isEmpty()) {
            LOG.warn(noTemplates()
                    + " Add one, check liquid.prefix and liquid.suffix, or set liquid.check-templates=false.");
        }
        check(names, allAreFatal);
    }

    /** Checks for a test, which must not pass because there was nothing to check. */
    public void verify() {
        List<String> names;
        try {
            names = names();
        } catch (IOException outage) {
            throw new StartupException(
                    "The Liquid templates cannot be checked: " + outage, "Make their loader available.");
        }
        if (names.isEmpty()) {
            throw new StartupException(noTemplates(), "Check liquid.prefix and liquid.suffix.");
        }
        check(names, true);
    }

    private String noTemplates() {
        return "Found no Liquid template like " + folder.describe("*") + ".";
    }

    private List<String> names() throws IOException {
        List<String> names = liquid.templateNames();
        probeLoaders(names);
        return names;
    }

    private void check(List<String> names, boolean allAreFatal) {
        Map<String, Inspection> found = new LinkedHashMap<>();
        List<String> mistakes = new ArrayList<>();
        Consumer<String> doubt = allAreFatal ? mistakes::add : LOG::warn;
        // The pages with a model come first, so that their wording of a shared partial's error is the one that is kept.
        names.stream().filter(this::hasModel).forEach(name -> found.put(name, models.inspect(liquid, name)));
        for (String page : models.declaredPages()) {
            if (names.stream().noneMatch(name -> PageModels.isFormOf(name, page))) {
                inspectUnlisted(page, names, found, doubt);
            }
        }
        Set<Position> fatal = new HashSet<>();
        found.values().forEach(ofPage -> ofPage.errors().forEach(error -> fatal.add(error.position())));
        names.forEach(name -> found.computeIfAbsent(name, key -> models.inspect(liquid, name)));
        Set<String> partials = Inspections.reachedByOthers(found);
        partials.removeIf(this::hasModel);
        found.replaceAll((name, alone) ->
                partials.contains(name) && !alone.errors().isEmpty() ? models.inspectPart(liquid, name) : alone);
        Inspection all = Inspections.merge(found, name -> !partials.contains(name));

        Set<Problem> broken = new LinkedHashSet<>();
        names.forEach(
                name -> broken.addAll(partials.contains(name) ? problemsOfPart(name, all) : problemsOf(liquid, name)));

        Set<Position> reported = new HashSet<>();
        broken.forEach(problem -> reported.add(problem.position()));
        broken.forEach(problem -> report(problem, mistakes::add));
        Stream.concat(all.errors().stream(), all.warnings().stream())
                .filter(problem -> reported.add(problem.position()))
                .forEach(problem -> report(problem, fatal.contains(problem.position()) ? mistakes::add : doubt));
        if (!mistakes.isEmpty()) {
            String count = mistakes.size() == 1 ? "1 mistake" : mistakes.size() + " mistakes";
            throw new StartupException(
                    "The Liquid templates have " + count + ":\n\n" + String.join("\n\n", mistakes),
                    "Correct the templates, or set liquid.check-templates=false to start without this check.");
        }
    }

    private boolean hasModel(String name) {
        return !models.modelsOf(name).isEmpty();
    }

    /** A loader need not be able to list its templates. */
    private void inspectUnlisted(
            String page, List<String> names, Map<String, Inspection> found, Consumer<String> doubt) {
        if (originOf(page).isPresent()) {
            found.put(page, models.inspect(liquid, page));
        } else {
            doubt.accept("The @LiquidModel of " + models.modelsOf(page).get(0).getName() + " names the page '" + page
                    + "', which does not exist." + Suggestions.didYouMean(page, names));
        }
    }

    private void report(Problem problem, Consumer<String> destination) {
        String name = problem.position().template();
        Optional<Origin> origin = originOf(name);
        String text = describe(origin.map(Origin::place).orElse(name), problem);
        if (origin.isPresent() && origin.get().untrusted()) {
            // Someone else's template must not keep the application, and so its editor, from starting.
            LOG.warn("An untrusted template is broken: " + text);
        } else {
            destination.accept(text);
        }
    }

    /** The engine passes over a loader that is down, but would wait for its timeout once for every name. */
    private void probeLoaders(List<String> names) throws IOException {
        if (!names.isEmpty()) {
            for (TemplateLoader loader : loaderBeans) {
                loader.load(names.get(0));
            }
        }
    }

    /** A partial that cannot be escaped as a page is broken only if a page prints it in such a place. */
    private List<Problem> problemsOfPart(String name, Inspection all) {
        List<Problem> asPage = problemsOf(liquid, name);
        return asPage.isEmpty()
                ? asPage
                : Stream.concat(
                                problemsOf(PageModels.withoutEscaping(liquid), name).stream(),
                                asPage.stream().filter(all.errors()::contains))
                        .toList();
    }

    private static List<Problem> problemsOf(Liquid liquid, String name) {
        try {
            return liquid.template(name).check();
        } catch (LiquidSyntaxException e) {
            return e.problems();
        } catch (LiquidException e) {
            return List.of(e.problem());
        }
    }

    private Optional<Origin> originOf(String name) {
        List<TemplateLoader> loaders = new ArrayList<>(loaderBeans);
        loaders.add(folder);
        for (TemplateLoader loader : loaders) {
            try {
                Optional<TemplateSource> source = loader.load(name);
                if (source.isPresent()) {
                    return Optional.of(
                            new Origin(loader.describe(name), source.get().isUntrusted()));
                }
            } catch (IOException e) {
                LOG.debug("Cannot tell where the template " + name + " is from", e);
            }
        }
        return Optional.empty();
    }

    private static String describe(String place, Problem problem) {
        Position position = new Position(
                place, problem.position().line(), problem.position().column());
        return new Problem(problem.message(), position, problem.length(), problem.excerpt()).toString();
    }

    private record Origin(String place, boolean untrusted) {}
}
