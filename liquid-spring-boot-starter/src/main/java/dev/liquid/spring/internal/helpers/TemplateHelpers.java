package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.Extension;
import dev.liquid.extensions.Registry;
import dev.liquid.formats.Formats;
import java.net.URI;
import java.util.Currency;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/** Adds the filters to an engine. It needs neither the servlet API nor Spring MVC, and looks beans up on first use. */
public final class TemplateHelpers implements Extension {
    private final ApplicationContext context;
    private final Links links;
    private final Formats formats;

    /**
     * Creates the helpers.
     *
     * @param baseUrl the application's public address, with its context path
     * @param currency what {@code money} uses where a template names none
     * @throws IllegalArgumentException if {@code baseUrl} cannot be the start of a link
     */
    public TemplateHelpers(ApplicationContext context, @Nullable URI baseUrl, @Nullable Currency currency) {
        this.context = context;
        this.links = new Links(baseUrl);
        this.formats = currency == null ? Formats.defaults() : Formats.withCurrency(currency);
    }

    @Override
    public void register(Registry registry) {
        formats.register(registry);
        registry.filters(new MessageFilter(new Messages(context)))
                .filters(new JsonFilter(context))
                .filters(new UrlFilters(links, Assets.of(context)));
    }
}
