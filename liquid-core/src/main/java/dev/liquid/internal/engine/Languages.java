package dev.liquid.internal.engine;

import dev.liquid.extensions.Tag;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.expr.LooseRelations;
import dev.liquid.internal.expr.Relation;
import dev.liquid.internal.filters.StandardFilters;
import dev.liquid.internal.filters.jekyll.JekyllFilters;
import dev.liquid.internal.filters.liqp.LiqpFilters;
import dev.liquid.internal.parse.BuiltInTags;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.parse.TagSyntax;
import dev.liquid.internal.share.Interner;
import dev.liquid.internal.tags.Tags;
import dev.liquid.internal.tags.custom.UserTag;
import dev.liquid.options.Flavor;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Makes an engine's language from its flavor and its extensions. */
final class Languages {
    private Languages() {}

    static Language of(Settings settings) {
        Map<String, TagSyntax> tags = BuiltInTags.of(settings.flavor);
        for (Tag tag : settings.tags.values()) {
            tags.put(tag.name(), UserTag.syntax(tag));
        }
        settings.allowedTags.applyTo(tags.keySet());
        Dialect dialect = new Dialect(
                settings.syntax,
                settings.flavor == Flavor.LIQP,
                settings.whitespace,
                settings.delimiters,
                tags,
                ownDelimiters(settings, tags.keySet()));
        Map<String, FilterDefinition> filters = StandardFilters.all();
        Language language = new Language(
                dialect,
                Tags::new,
                filters,
                settings.flavor == Flavor.LIQP ? LooseRelations::of : Relation::of,
                settings.types.hasBatches(),
                new Interner());
        // The filters come last, because some of Jekyll's read expressions in this very language.
        filters.putAll(
                switch (settings.flavor) {
                    case SHOPIFY -> Map.of();
                    case JEKYLL -> JekyllFilters.all(language);
                    case LIQP -> LiqpFilters.all(language);
                });
        filters.putAll(settings.filters);
        settings.allowedFilters.applyTo(filters.keySet());
        return language;
    }

    private static Map<String, String> ownDelimiters(Settings settings, Set<String> kept) {
        Map<String, String> delimiters = new TreeMap<>();
        for (Tag tag : settings.tags.values()) {
            if (tag.kind() == Tag.Kind.DELIMITED && kept.contains(tag.name())) {
                if (tag.name().equals(settings.delimiters.tagStart())
                        || tag.name().equals(settings.delimiters.outputStart())) {
                    throw new IllegalArgumentException("The delimiter " + tag.name()
                            + " already opens the engine's tags or outputs. Choose another.");
                }
                delimiters.put(tag.name(), tag.end());
            }
        }
        return delimiters;
    }

    /** Returns the folder in which a partial is looked for first, or nothing. */
    static String partialsFolder(Flavor flavor) {
        return switch (flavor) {
            case SHOPIFY -> "";
            case JEKYLL -> "_includes/";
            case LIQP -> "snippets/";
        };
    }
}
