package dev.liquid.analysis;

import dev.liquid.errors.Position;

/**
 * One use of a variable, filter, tag or partial.
 *
 * @param name the name; for a variable its full path, such as {@code product.variants[0].price}
 * @param position where it stands
 */
public record Reference(String name, Position position) {}
