package dev.liquid.spring;

import dev.liquid.Liquid;
import dev.liquid.spring.internal.view.ViewName;
import dev.liquid.spring.internal.view.Views;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/**
 * Resolves {@code name} to a template and {@code name :: block} to one of its blocks. It also knows {@code redirect:}
 * and {@code forward:}. A name without a template, or with {@code ..}, is left to the next resolver.
 *
 * <p>A view writes nothing unless its render succeeds. It belongs to one request: it holds the template as the current
 * tenant sees it now.
 */
public final class LiquidViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
    static final int DEFAULT_ORDER = Ordered.LOWEST_PRECEDENCE - 10;

    private final Liquid liquid;
    private Views views;
    private int order = DEFAULT_ORDER;
    private List<String> viewNames = List.of();

    /** Creates a resolver for an engine's templates. */
    public LiquidViewResolver(Liquid liquid) {
        this.liquid = Objects.requireNonNull(liquid, "liquid");
        this.views = Views.standalone(liquid);
    }

    /** Sets the place among the resolvers. By default it comes before Thymeleaf's and JSP's, which claim every name. */
    public void setOrder(int order) {
        this.order = order;
    }

    @Override
    public int getOrder() {
        return order;
    }

    /** Limits the resolver to names that match a pattern, in which {@code *} is a wildcard. Empty means all. */
    public void setViewNames(List<String> patterns) {
        this.viewNames = List.copyOf(patterns);
    }

    /** Takes the context's {@code ObservationRegistry}, and learns whether devtools is on. */
    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.views = Views.in(context, liquid);
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        ViewName name = ViewName.parse(viewName);
        if (!name.matches(viewNames)) {
            return null;
        }
        if (viewName.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)) {
            return new RedirectView(viewName.substring(UrlBasedViewResolver.REDIRECT_URL_PREFIX.length()), true);
        }
        if (viewName.startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX)) {
            return new InternalResourceView(viewName.substring(UrlBasedViewResolver.FORWARD_URL_PREFIX.length()));
        }
        return views.find(name);
    }

    /** Returns a view that fails if the template is missing, or null for a name outside the patterns. */
    @Nullable
    View requireView(ViewName name) {
        return name.matches(viewNames) ? views.require(name) : null;
    }
}
