package dev.liquid.options;

/** What happens to the space around tags, besides what a {@code -} inside a delimiter trims. */
public enum Whitespace {
    /** It is kept, as in Shopify's Liquid. The default. */
    KEEP,
    /** A line that holds only space and tags that print nothing themselves is dropped, with its line break. */
    DROP_SILENT_LINES,
    /** All space before and after tags and outputs is dropped. */
    TRIM_AROUND_TAGS
}
