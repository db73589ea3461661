package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.bind.Language;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.filters.FilterTable;
import java.util.Map;

/** The table of Jekyll's filters. */
public final class JekyllFilters {
    private JekyllFilters() {}

    /** The language is the one in which {@code where_exp} and its like read their expressions. */
    public static Map<String, FilterDefinition> all(Language language) {
        FilterTable table = new FilterTable();
        JekyllArrayFilters.addTo(table);
        JekyllDateFilters.addTo(table);
        JekyllQueryFilters.addTo(table, new ItemExpressions(language));
        JekyllTextFilters.addTo(table);
        JekyllUrlFilters.addTo(table);
        return table.filters;
    }
}
