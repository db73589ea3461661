package dev.liquid.spring.internal.startup;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Parses every template that the loaders can list, and reports all mistakes at once. */
public final class TemplateCheck {
    private static final Log LOG = LogFactory.getLog(TemplateCheck.class);

    private final Liquid liquid;
    private final List<TemplateLoader> loaderBeans;
    private final TemplateLoader folder;

    public TemplateCheck(Liquid liquid, List<TemplateLoader> loaderBeans, TemplateLoader folder) {
        this.liquid = liquid.forTenant(null);
        this.loaderBeans = loaderBeans;
        this.folder = folder;
    }

    public void run() {
        List<String> mistakes = new ArrayList<>();
        for (Problem problem : problems()) {
            String name = problem.position().template();
            Optional<Origin> origin = originOf(name);
            String place = origin.map(Origin::place).orElse(name);
            if (origin.isPresent() && origin.get().untrusted()) {
                // Someone else's template must not keep the application, and so its editor, from starting.
                LOG.warn("An untrusted template is broken: " + describe(place, problem));
            } else {
                mistakes.add(describe(place, problem));
            }
        }
        if (!mistakes.isEmpty()) {
            String count = mistakes.size() == 1 ? "1 mistake" : mistakes.size() + " mistakes";
            throw new StartupException(
                    "The Liquid templates have " + count + ":\n\n" + String.join("\n\n", mistakes),
                    "Correct the templates, or set liquid.check-templates=false to start without this check.");
        }
    }

    private Set<Problem> problems() {
        List<String> names;
        try {
            names = liquid.templateNames();
            probeLoaders(names);
        } catch (IOException | RuntimeException outage) {
            LOG.warn("The Liquid templates are not checked, because a loader cannot be asked", outage);
            return Set.of();
        }
        if (names.isEmpty() && loaderBeans.isEmpty()) {
            LOG.warn("Found no Liquid template like " + folder.describe("*")
                    + ". Add one, check liquid.prefix and liquid.suffix, or set liquid.check-templates=false.");
        }
        Set<Problem> problems = new LinkedHashSet<>();
        names.forEach(name -> problems.addAll(problemsOf(name)));
        return problems;
    }

    /** The engine passes over a loader that is down, but would wait for its timeout once for every name. */
    private void probeLoaders(List<String> names) throws IOException {
        if (!names.isEmpty()) {
            for (TemplateLoader loader : loaderBeans) {
                loader.load(names.get(0));
            }
        }
    }

    private List<Problem> problemsOf(String name) {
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
