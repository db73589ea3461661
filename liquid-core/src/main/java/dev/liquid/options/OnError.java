package dev.liquid.options;

/** What a render does when a tag or output fails. A limit ends the render in every mode. */
public enum OnError {
    /** Throws the first error. The default. */
    THROW,
    /** Prints Shopify's message in place of the tag, lists the error in the result, and goes on. */
    INLINE,
    /** Prints nothing for the tag, lists the error in the result, and goes on. */
    SKIP
}
