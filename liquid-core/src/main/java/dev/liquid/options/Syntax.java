package dev.liquid.options;

/** Shopify's three ways to read the markup in tags and outputs. */
public enum Syntax {
    /** Refuses malformed outputs, conditions and loops. The default. */
    STRICT,
    /** Reads whatever Shopify's lax parser reads, and keeps what it forgave as the template's warnings. */
    LAX,
    /** Refuses malformed markup in every tag. Allows trailing commas, and wants {@code self[key]} for {@code [key]}. */
    STRICT2
}
