package dev.liquid.spring.internal.view;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.ViewResolverComposite;

/** Asks the application's other view resolvers, so that Liquid takes no name away from them. */
public final class OtherResolvers {
    private static final String NO_SUCH_VIEW = "liquid-probe-for-a-missing-view";

    /** A resolver that is asked may itself be, or ask, a Liquid resolver. */
    private static final ThreadLocal<Boolean> ASKING = new ThreadLocal<>();

    private final @Nullable ApplicationContext context;
    private final Supplier<List<ViewResolver>> resolvers = SingletonSupplier.of(this::findResolvers);

    /** Without a context there are no others. */
    public OtherResolvers(@Nullable ApplicationContext context) {
        this.context = context;
    }

    /** Returns whether this thread is asking the others, so that a Liquid resolver must decline. */
    public static boolean areBeingAsked() {
        return ASKING.get() != null;
    }

    /** Returns the redirect that the application would send without Liquid. Libraries add prefixes, as in redirect:htmx:. */
    public @Nullable View redirect(String viewName, Locale locale) {
        return first(viewName, locale, (resolver, view) -> view instanceof SmartView smart && smart.isRedirectView());
    }

    /** Returns the forward that the application would make without Liquid. */
    public @Nullable View forward(String viewName, Locale locale) {
        return first(viewName, locale, (resolver, view) -> view instanceof InternalResourceView);
    }

    /** Thymeleaf and JSP claim every name, so for such a resolver Boot is asked whether there is a file. */
    boolean havePage(String viewName, Locale locale) {
        BiPredicate<ViewResolver, View> exists =
                (resolver, view) -> resolve(resolver, NO_SUCH_VIEW, locale) == null || hasFile(viewName);
        return first(viewName, locale, exists) != null;
    }

    private boolean hasFile(String viewName) {
        return context != null && new TemplateAvailabilityProviders(context).getProvider(viewName, context) != null;
    }

    private @Nullable View first(String viewName, Locale locale, BiPredicate<ViewResolver, View> wanted) {
        ASKING.set(true);
        try {
            for (ViewResolver resolver : resolvers.get()) {
                View view = resolve(resolver, viewName, locale);
                if (view != null && wanted.test(resolver, view)) {
                    return view;
                }
            }
            return null;
        } finally {
            ASKING.remove();
        }
    }

    private static @Nullable View resolve(ViewResolver resolver, String viewName, Locale locale) {
        try {
            return resolver.resolveViewName(viewName, locale);
        } catch (Exception notItsName) {
            // Some resolvers throw for a name that they lack. If Spring asks them too, it reports that itself.
            return null;
        }
    }

    private List<ViewResolver> findResolvers() {
        if (context == null) {
            return List.of();
        }
        return BeanFactoryUtils.beansOfTypeIncludingAncestors(context, ViewResolver.class).values().stream()
                .sorted(AnnotationAwareOrderComparator.INSTANCE)
                .flatMap(resolver -> resolver instanceof ViewResolverComposite composite
                        ? composite.getViewResolvers().stream()
                        : Stream.of(resolver))
                .filter(resolver -> !(resolver instanceof ContentNegotiatingViewResolver))
                .filter(resolver -> !(resolver instanceof MissingTemplateResolver))
                .toList();
    }
}
