package dev.liquid.internal.render;

import java.util.List;

/**
 * A named part of a template, which a page that has this template as its layout can replace.
 *
 * @param nested the blocks inside it, at any depth
 */
public record Block(String name, Site site, Unit unit, List<Block> nested) {}
