package dev.liquid.internal.filters;

import dev.liquid.internal.bind.Language;
import dev.liquid.internal.render.FilterDefinition;
import java.util.Map;
import java.util.Objects;

/** The filters that Jekyll and Liqp add to Shopify's, or replace. */
public final class DialectFilters {
    private DialectFilters() {}

    /** The language is the one in which {@code where_exp} and its like read their expressions. */
    public static Map<String, FilterDefinition> jekyll(Language language) {
        FilterTable table = new FilterTable();
        JekyllArrayFilters.addTo(table);
        JekyllDateFilters.addTo(table);
        JekyllQueryFilters.addTo(table, new ItemExpressions(language));
        JekyllTextFilters.addTo(table);
        JekyllUrlFilters.addTo(table);
        return table.filters;
    }

    /** Liqp keeps Shopify's {@code where} and {@code sort}, but sorts a hash by its keys, as Jekyll does. */
    public static Map<String, FilterDefinition> liqp(Language language) {
        Map<String, FilterDefinition> filters = jekyll(language);
        filters.remove("where");
        FilterDefinition jekyllSort = Objects.requireNonNull(filters.get("sort"));
        FilterDefinition shopifySort =
                Objects.requireNonNull(FilterTable.standard().get("sort"));
        filters.put("sort", arguments -> {
            FilterDefinition.Call jekyll = jekyllSort.bind(arguments);
            FilterDefinition.Call shopify = shopifySort.bind(arguments);
            boolean placesNils = arguments.positional().size() > 1;
            return (input, frame) -> (placesNils || input instanceof Map<?, ?> ? jekyll : shopify).apply(input, frame);
        });
        return filters;
    }
}
