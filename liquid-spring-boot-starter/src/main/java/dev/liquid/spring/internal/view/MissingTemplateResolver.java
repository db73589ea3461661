package dev.liquid.spring.internal.view;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.ViewResolverComposite;

/**
 * Makes a mistyped view name an error about a missing template, where Liquid is the only view technology. Otherwise
 * Boot's default resolver would forward to it, and report a 404 or a circular path.
 */
public final class MissingTemplateResolver implements ViewResolver, Ordered {
    private final ViewResolver liquid;
    private final Function<ViewName, @Nullable View> requireView;
    private final ApplicationContext context;
    private final Supplier<Boolean> liquidIsAlone = SingletonSupplier.of(this::findNoOtherTechnology);

    public MissingTemplateResolver(
            ViewResolver liquid, Function<ViewName, @Nullable View> requireView, ApplicationContext context) {
        this.liquid = liquid;
        this.requireView = requireView;
        this.context = context;
    }

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE - 1;
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        // A name like index.html may be meant as a forward to a static file, and refresh:htmx is a library's command.
        if (!liquidIsAlone.get()
                || StringUtils.getFilenameExtension(viewName) != null
                || viewName.equals("refresh:htmx")) {
            return null;
        }
        View view = requireView.apply(ViewName.parse(viewName));
        // It stands where the default resolver's view would, so that a view bean of another type still wins its
        // requests.
        return view == null ? null : new TypedView(view, ContentTypes.HTML);
    }

    private boolean findNoOtherTechnology() {
        return BeanFactoryUtils.beansOfTypeIncludingAncestors(context, ViewResolver.class).entrySet().stream()
                .allMatch(bean -> hasNoTemplatesOfItsOwn(bean.getKey(), bean.getValue()));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean hasNoTemplatesOfItsOwn(String beanName, ViewResolver resolver) {
        if (beanName.equals("defaultViewResolver")) {
            return !context.getEnvironment().containsProperty("spring.mvc.view.prefix")
                    && !context.getEnvironment().containsProperty("spring.mvc.view.suffix");
        }
        return resolver == this
                || resolver == liquid
                || resolver instanceof BeanNameViewResolver
                || resolver.getClass().getSimpleName().equals("HtmxViewResolver")
                || resolver instanceof ContentNegotiatingViewResolver
                || (resolver instanceof ViewResolverComposite composite
                        && composite.getViewResolvers().isEmpty());
    }
}
