package dev.liquid.spring.internal.view;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.spring.internal.pages.PageModels;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.View;

/** Makes views. They are not kept: the engine's cache knows the tenant, and when a template has changed. */
public final class Views {
    final Liquid liquid;
    final Failures failures;
    final ObservationRegistry observations;
    private final @Nullable PageModels models;

    private Views(Liquid liquid, Failures failures, ObservationRegistry observations, @Nullable PageModels models) {
        this.liquid = liquid;
        this.failures = failures;
        this.observations = observations;
        this.models = models;
    }

    public static Views standalone(Liquid liquid) {
        return new Views(liquid, Failures.THROW, ObservationRegistry.NOOP, null);
    }

    public static Views in(ApplicationContext context, Liquid liquid) {
        ObservationRegistry observations =
                context.getBeanProvider(ObservationRegistry.class).getIfUnique(() -> ObservationRegistry.NOOP);
        return new Views(
                liquid,
                Failures.in(context.getEnvironment()),
                observations,
                context.getBeanProvider(PageModels.class).getIfUnique());
    }

    List<Class<?>> classesOf(String page) {
        return models == null ? List.of() : models.classesOf(page);
    }

    /** Returns null if there is no such template, or no loader that can be asked has it. */
    public @Nullable View find(ViewName name) {
        if (!name.isSafe()) {
            return null;
        }
        try {
            Optional<Template> template = PageLookup.find(liquid, name.template());
            return template.isEmpty() ? null : new LiquidView(name, template::get, this);
        } catch (LiquidException broken) {
            // Content negotiation also asks for names that it will not use, so the failure waits for the render.
            return new LiquidView(
                    name,
                    () -> {
                        throw broken;
                    },
                    this);
        }
    }

    /** Returns a view that looks for its template when it renders, and fails if there is none. */
    public View require(ViewName name) {
        return new LiquidView(
                name,
                () -> {
                    if (!name.isSafe()) {
                        throw new IllegalArgumentException(
                                "The view name '" + name + "' is not a plain path below the templates' folder");
                    }
                    return liquid.template(name.template());
                },
                this);
    }
}
