package dev.liquid.sample;

import dev.liquid.drops.LiquidDrop;
import java.math.BigDecimal;

/** An edited template sees only drops, maps and lists, so everything that the theme shows is a drop. */
@LiquidDrop
public record Product(String handle, String name, String summary, String description, BigDecimal price) {}
