package dev.liquid.internal.render;

/**
 * Where a node stands.
 *
 * @param index its place in a {@link Plan}
 * @param depth how many blocks are open around it
 * @param lineOffset the offset whose line Shopify reports for it
 */
public record Site(int index, int offset, int length, int depth, int lineOffset) {}
