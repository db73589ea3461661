package dev.liquid.sample;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;
import java.util.List;

/** One product in a cart or an order. */
@LiquidDrop
public record Line(String handle, String name, BigDecimal price, int quantity) {
    static Line of(Product product, int quantity) {
        return new Line(product.handle(), product.name(), product.price(), quantity);
    }

    @LiquidProperty
    public BigDecimal total() {
        return price.multiply(BigDecimal.valueOf(quantity));
    }

    static BigDecimal sum(List<Line> lines) {
        return lines.stream().map(Line::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
