package dev.liquid.options;

/** The dialect of Liquid. */
public enum Flavor {
    /** Shopify's tags and filters. The default. */
    SHOPIFY,
    /** Adds Jekyll's filters, its {@code include} and {@code include_relative}, and the {@code _includes} folder. */
    JEKYLL,
    /**
     * Liqp's default: Jekyll's filters with Shopify's {@code include}, the {@code snippets} folder, comparisons in
     * outputs, and loose comparison of mixed types.
     */
    LIQP
}
