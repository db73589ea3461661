package dev.liquid.internal.runtime;

import dev.liquid.internal.plan.Location;
import java.util.List;

/**
 * A named part of a template, which a page that has this template as its layout can replace.
 *
 * @param nested the blocks inside it, at any depth
 */
public record Block(String name, Location location, Fragment fragment, List<Block> nested) {}
