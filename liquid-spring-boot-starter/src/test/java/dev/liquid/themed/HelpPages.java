package dev.liquid.themed;

import dev.liquid.drops.LiquidModel;
import dev.liquid.themed.ProductPages.Product;
import org.springframework.stereotype.Controller;

/** A page that tenants cannot edit, and one with two models. */
@Controller
public class HelpPages {
    @LiquidModel("admin")
    public record AdminPage(String revenue) {}

    @LiquidModel("either")
    public record Found(Product product, int count) {}

    @LiquidModel("either")
    public record Suggested(Product product, String reason) {}
}
