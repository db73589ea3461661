package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import java.math.BigDecimal;

/** An edited template sees only drops, maps and lists, so everything that the theme shows is a drop. */
@LiquidDrop
@LiquidDescription("Something that the shop sells.")
public record Product(
        @LiquidDescription("Its name in links and in the names of pictures, such as bud-vase.")
        String handle,

        @LiquidDescription("Its name in the visitor's language.")
        String name,

        @LiquidDescription("Its colour and size, in a few words.")
        String summary,

        @LiquidDescription("A paragraph about it.") String description,

        @LiquidDescription(value = "What one costs, in euros.", example = "{{ product.price | money }}")
        BigDecimal price) {}
