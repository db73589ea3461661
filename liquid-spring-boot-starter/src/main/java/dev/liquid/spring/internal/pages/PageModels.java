package dev.liquid.spring.internal.pages;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.Inspection;
import dev.liquid.drops.LiquidModel;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.options.Escaping;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.function.SingletonSupplier;

/** The one place that knows the model and the other variables of each page. It looks for them at first use. */
public final class PageModels {
    private final Supplier<Known> known;

    private record Known(
            Map<String, List<Class<?>>> modelsByPage,
            Map<Class<?>, String[]> patternsOfVariables,
            Map<String, Type> ofAdvices,
            Map<Class<?>, Map<String, Type>> ofHandlers) {}

    /**
     * Creates it.
     *
     * @param variables the annotation that declares further variables, which lies in a package in front of this one
     * @param patterns reads the pages that such an annotation names
     */
    public <A extends Annotation> PageModels(
            ConfigurableListableBeanFactory beans, Class<A> variables, Function<A, String[]> patterns) {
        known = SingletonSupplier.of(() -> find(beans, variables, patterns));
    }

    private static <A extends Annotation> Known find(
            ConfigurableListableBeanFactory beans, Class<A> variables, Function<A, String[]> patterns) {
        Map<String, List<Class<?>>> models = new TreeMap<>();
        Map<Class<?>, String[]> others = new LinkedHashMap<>();
        for (Class<?> type : Declarations.find(beans, variables)) {
            LiquidModel model = type.getAnnotation(LiquidModel.class);
            for (String page : model == null ? new String[0] : model.value()) {
                models.computeIfAbsent(page, key -> new ArrayList<>()).add(type);
            }
            A declared = type.getAnnotation(variables);
            if (declared != null) {
                others.put(type, patterns.apply(declared));
            }
        }
        boolean web = ClassUtils.isPresent(
                "org.springframework.web.bind.annotation.ModelAttribute", PageModels.class.getClassLoader());
        return new Known(
                models,
                others,
                web ? ModelAttributes.ofAdvices(beans) : Map.of(),
                web ? ModelAttributes.ofHandlers(beans) : Map.of());
    }

    /** Returns the sorted names of the pages that have a {@link LiquidModel}. */
    public Set<String> declaredPages() {
        return known.get().modelsByPage.keySet();
    }

    /** Returns the classes that name a page as theirs. */
    public List<Class<?>> modelsOf(String page) {
        Map<String, List<Class<?>>> models = known.get().modelsByPage;
        return models.getOrDefault(page, models.getOrDefault(withoutExtension(page), List.of()));
    }

    /** Whether a template is a page or one of its forms, as {@code mail/order.txt} is of {@code mail/order}. */
    public static boolean isFormOf(String template, String page) {
        return template.equals(page) || withoutExtension(template).equals(page);
    }

    private static String withoutExtension(String template) {
        int dot = template.lastIndexOf('.');
        return dot > template.lastIndexOf('/') ? template.substring(0, dot) : template;
    }

    /** Returns a page's models, and then the classes that declare its other variables. Without a model it has none. */
    public List<Class<?>> classesOf(String page) {
        List<Class<?>> models = modelsOf(page);
        return models.isEmpty()
                ? models
                : Stream.concat(models.stream(), variablesOf(page).stream()).toList();
    }

    private List<Class<?>> variablesOf(String page) {
        List<Class<?>> classes = new ArrayList<>();
        known.get().patternsOfVariables.forEach((type, patterns) -> {
            if (PatternMatchUtils.simpleMatch(patterns, page)
                    || PatternMatchUtils.simpleMatch(patterns, withoutExtension(page))) {
                classes.add(type);
            }
        });
        return classes;
    }

    /** Returns the page's variables: once for each of its models, or once without a model. */
    public List<Inputs> inputsOf(String page) {
        List<Class<?>> models = modelsOf(page);
        if (models.isEmpty()) {
            // Its controller may use any of the declared names for something else.
            return List.of(Inputs.unknown());
        }
        return models.stream().map(model -> inputsOf(page, model)).toList();
    }

    private Inputs inputsOf(String page, Class<?> model) {
        Known all = known.get();
        Map<String, Type> attributes = new LinkedHashMap<>(all.ofAdvices);
        attributes.putAll(all.ofHandlers.getOrDefault(model, Map.of()));
        Inputs inputs = Inputs.of(model);
        for (Map.Entry<String, Type> attribute : attributes.entrySet()) {
            inputs = inputs.with(attribute.getKey(), attribute.getValue());
        }
        for (Class<?> other : variablesOf(page)) {
            inputs = inputs.withMembersOf(other);
        }
        return inputs;
    }

    /** Inspects a page as an engine or its tenant sees it. One that is missing, broken or past a limit has that as its error. */
    public Inspection inspect(Liquid liquid, String page) {
        List<Problem> errors;
        try {
            Template template = liquid.template(page);
            return inputsOf(page).stream()
                    .map(template::inspect)
                    .reduce(Inspection::plus)
                    .orElseThrow();
        } catch (LiquidSyntaxException broken) {
            errors = broken.problems();
        } catch (LiquidException failed) {
            errors = List.of(failed.problem());
        }
        return new Inspection(errors, List.of(), List.of(page));
    }

    /** Inspects a partial or layout on its own. Only the pages that print it know how it is escaped. */
    public Inspection inspectPart(Liquid liquid, String name) {
        Inspection found = inspect(liquid, name);
        return found.errors().isEmpty() ? found : inspect(withoutEscaping(liquid), name);
    }

    /** Returns an engine that does not take a partial for a page of HTML. It leaves the application's cache alone. */
    public static Liquid withoutEscaping(Liquid liquid) {
        return liquid.toBuilder()
                .escaping(Escaping.NONE)
                .cache(TemplateCache.none())
                .build();
    }
}
