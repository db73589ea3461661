package dev.liquid.spring;

import dev.liquid.Liquid;
import dev.liquid.spring.internal.view.Negotiation;
import dev.liquid.spring.internal.view.OtherResolvers;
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
 * Resolves {@code name} to a template and {@code name :: block} to one of its blocks. A request that prefers
 * another type than HTML gets {@code name.json} or the like, if there is one. A name without a template, or with {@code
 * ..}, is left to the next resolver. {@code redirect:} and {@code forward:} get the answer of the context's other
 * resolvers, or else Spring's usual one.
 *
 * <p>A view writes nothing unless its render succeeds. It belongs to one request: it holds the template as the current
 * tenant sees it now.
 */
public final class LiquidViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
    static final int DEFAULT_ORDER = Ordered.LOWEST_PRECEDENCE - 10;

    private final Liquid liquid;
    private Views views;
    private OtherResolvers others = new OtherResolvers(null);
    private Negotiation negotiation = new Negotiation(this::findView, others, null);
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

    /** Takes the context's {@code ObservationRegistry} and other resolvers, and learns whether devtools is on. */
    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.views = Views.in(context, liquid);
        this.others = new OtherResolvers(context);
        this.negotiation = new Negotiation(this::findView, others, context);
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        if (OtherResolvers.areBeingAsked()) {
            return null;
        }
        ViewName name = ViewName.parse(viewName);
        boolean redirect = viewName.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX);
        if (!redirect && !viewName.startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX)) {
            return negotiation.resolve(name, locale);
        }
        if (!name.matches(viewNames)) {
            return null;
        }
        String target = viewName.substring(viewName.indexOf(':') + 1);
        return redirect
                ? Objects.requireNonNullElseGet(others.redirect(viewName, locale), () -> new RedirectView(target, true))
                : Objects.requireNonNullElseGet(
                        others.forward(viewName, locale), () -> new InternalResourceView(target));
    }

    private @Nullable View findView(ViewName name) {
        return name.matches(viewNames) ? views.find(name) : null;
    }

    /** Returns a view that fails if the template is missing, or null for a name outside the patterns. */
    @Nullable
    View requireView(ViewName name) {
        return name.matches(viewNames) ? views.require(name) : null;
    }
}
