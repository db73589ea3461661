package dev.liquid.internal.filters.liqp;

import dev.liquid.internal.bind.Language;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.filters.StandardFilters;
import dev.liquid.internal.filters.jekyll.JekyllFilters;
import java.util.Map;
import java.util.Objects;

/** Liqp has Jekyll's filters, but for two. */
public final class LiqpFilters {
    private LiqpFilters() {}

    /** Liqp keeps Shopify's {@code where} and {@code sort}, but sorts a hash by its keys, as Jekyll does. */
    public static Map<String, FilterDefinition> all(Language language) {
        Map<String, FilterDefinition> filters = JekyllFilters.all(language);
        filters.remove("where");
        FilterDefinition jekyllSort = Objects.requireNonNull(filters.get("sort"));
        FilterDefinition shopifySort =
                Objects.requireNonNull(StandardFilters.all().get("sort"));
        filters.put("sort", FilterDefinition.signed(jekyllSort.signatures(), arguments -> {
            FilterDefinition.Call jekyll = jekyllSort.bind(arguments);
            FilterDefinition.Call shopify = shopifySort.bind(arguments);
            boolean placesNils = arguments.positional().size() > 1;
            return (input, frame) -> (placesNils || input instanceof Map<?, ?> ? jekyll : shopify).apply(input, frame);
        }));
        return filters;
    }
}
