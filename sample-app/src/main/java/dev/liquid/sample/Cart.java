package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.web.context.annotation.SessionScope;

/** The variable {@code cart}: each visitor's own. Templates can read it, and only Java can change it. */
@Component
@SessionScope
@LiquidDrop("cart")
@LiquidDescription("This visitor's cart.")
public class Cart {
    private static final int MOST_OF_ONE = 99;

    private final Catalog catalog;
    private final Map<String, Integer> quantities = new LinkedHashMap<>();

    Cart(Catalog catalog) {
        this.catalog = catalog;
    }

    @LiquidProperty
    @LiquidDescription("How many pieces are in it.")
    public synchronized int count() {
        return quantities.values().stream().mapToInt(Integer::intValue).sum();
    }

    @LiquidProperty
    @LiquidDescription(value = "How many of one product are in it.", example = "{{ cart.quantity_of['mug'] }}")
    public synchronized int quantityOf(String handle) {
        return quantities.getOrDefault(handle, 0);
    }

    @LiquidProperty
    @LiquidDescription("Its products, each with its quantity.")
    public synchronized List<Line> lines() {
        return quantities.keySet().stream()
                .flatMap(handle -> catalog.find(handle).stream())
                .map(product -> Line.of(product, quantityOf(product.handle())))
                .toList();
    }

    @LiquidProperty
    @LiquidDescription(value = "What it all costs, in euros.", example = "{{ cart.total | money }}")
    public BigDecimal total() {
        return Line.sum(lines());
    }

    public synchronized void add(Product product, int quantity) {
        set(product, quantityOf(product.handle()) + Math.max(0, Math.min(quantity, MOST_OF_ONE)));
    }

    public synchronized void set(Product product, int quantity) {
        quantities.compute(product.handle(), (handle, before) -> quantity > 0 ? Math.min(quantity, MOST_OF_ONE) : null);
    }

    /** Hands over the lines, if there are any, and then empties the cart. A double click cannot order twice. */
    public synchronized Optional<Order> checkOut(Function<List<Line>, Order> place) {
        Optional<Order> order =
                Optional.of(lines()).filter(lines -> !lines.isEmpty()).map(place);
        quantities.clear();
        return order;
    }
}
