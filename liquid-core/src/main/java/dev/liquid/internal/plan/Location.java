package dev.liquid.internal.plan;

/**
 * Where a node stands in its template.
 *
 * @param index its index in a {@link Plan}
 * @param depth how many blocks are open around it
 * @param lineOffset the offset whose line Shopify reports for it
 */
public record Location(int index, int offset, int length, int depth, int lineOffset) {
    /** Returns a location for a failure that belongs to no node. */
    public static Location at(int offset) {
        return new Location(0, offset, 1, 0, offset);
    }
}
