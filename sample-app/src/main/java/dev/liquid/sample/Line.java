package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;
import java.util.List;

/** One product in a cart or an order. */
@LiquidDrop
@LiquidDescription("One product in a cart or an order.")
public record Line(
        @LiquidDescription("The product's name in links.") String handle,
        @LiquidDescription("The product's name.") String name,
        @LiquidDescription("What one costs, in euros.") BigDecimal price,
        @LiquidDescription("How many.") int quantity) {
    static Line of(Product product, int quantity) {
        return new Line(product.handle(), product.name(), product.price(), quantity);
    }

    @LiquidProperty
    @LiquidDescription(value = "The price times the quantity.", example = "{{ line.total | money }}")
    public BigDecimal total() {
        return price.multiply(BigDecimal.valueOf(quantity));
    }

    static BigDecimal sum(List<Line> lines) {
        return lines.stream().map(Line::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
