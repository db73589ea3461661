package dev.liquid.internal.filters;

import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.signature.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shopify's filters, with {@code raw} and {@code json}. Defining a filter makes a class, so each group waits for its first use. */
public final class StandardFilters {
    private StandardFilters() {}

    public static Map<String, FilterDefinition> all() {
        Map<String, FilterDefinition> filters = new HashMap<>();
        for (Group group : Group.values()) {
            for (String name : group.names.split(" ", -1)) {
                filters.put(name, new Named(group, name));
            }
        }
        return filters;
    }

    @SuppressWarnings("ImmutableEnumChecker") // The definitions are set once.
    private enum Group {
        ARRAY("size first last join concat reverse map sum sort sort_natural"),
        CUTTING("slice truncate truncatewords split"),
        DATE("date"),
        ENCODING("url_encode url_decode base64_encode base64_url_safe_encode base64_decode base64_url_safe_decode"),
        HTML("escape h escape_once newline_to_br strip_html raw json"),
        MATH("plus minus times divided_by modulo abs ceil floor round at_least at_most"),
        REPLACING("replace replace_first replace_last remove remove_first remove_last"),
        SELECTING("where reject compact uniq has find find_index"),
        TEXT("append prepend upcase downcase capitalize strip lstrip rstrip squish strip_newlines default");

        private final String names;
        private volatile @Nullable Map<String, FilterDefinition> definitions;

        Group(String names) {
            this.names = names;
        }

        FilterDefinition get(String name) {
            Map<String, FilterDefinition> known = definitions;
            if (known == null) {
                known = define();
                definitions = known;
            }
            return Objects.requireNonNull(known.get(name));
        }

        private Map<String, FilterDefinition> define() {
            FilterTable table = new FilterTable();
            switch (this) {
                case ARRAY -> ArrayFilters.addTo(table);
                case CUTTING -> CuttingFilters.addTo(table);
                case DATE -> DateFilter.addTo(table);
                case ENCODING -> EncodingFilters.addTo(table);
                case HTML -> HtmlFilters.addTo(table);
                case MATH -> MathFilters.addTo(table);
                case REPLACING -> ReplacingFilters.addTo(table);
                case SELECTING -> SelectingFilters.addTo(table);
                case TEXT -> TextFilters.addTo(table);
            }
            if (!table.filters.keySet().equals(Set.of(names.split(" ", -1)))) {
                throw new IllegalStateException("The group " + this + " must list " + table.filters.keySet());
            }
            return table.filters;
        }
    }

    private record Named(Group group, String name) implements FilterDefinition {
        @Override
        public Call bind(BoundArguments arguments) {
            return group.get(name).bind(arguments);
        }

        @Override
        public List<Signature> signatures() {
            return group.get(name).signatures();
        }
    }
}
