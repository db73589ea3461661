package dev.liquid.themed;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidModel;
import org.springframework.stereotype.Controller;

/** A page with a model. It lies outside the packages that the other tests' applications scan. */
@Controller
public class ProductPages {
    @LiquidDrop
    public record Product(String title) {}

    public record Supplier(String cost) {}

    @LiquidModel("product")
    public record ProductPage(Product product, Supplier supplier) {}
}
