package dev.liquid.sample;

import dev.liquid.drops.LiquidModel;
import dev.liquid.spring.LiquidVariables;
import java.util.List;

/** The variables of each page. Start-up checks the templates against them. */
final class Pages {
    private Pages() {}

    @LiquidModel("catalog")
    record CatalogPage(String query, int page) {}

    @LiquidModel("product")
    record ProductPage(Product product) {}

    @LiquidModel("checkout")
    record CheckoutPage(Customer customer) {}

    @LiquidModel("order")
    record OrderPage(Order order, Mail mail) {}

    @LiquidModel("mail/order")
    record OrderMail(Order order) {}

    @LiquidModel("admin/editor")
    record EditorPage(
            List<Theme.Part> parts,
            List<String> edited,
            String name,
            String source,
            Previews.Preview preview,
            String notice) {}

    @LiquidModel({"error", "error/404"})
    record ErrorPage(int status) {}

    /** These have only the drops. */
    @LiquidModel({"cart", "admin/login"})
    record PlainPage() {}

    /** What the editor's preview adds to every page. */
    @LiquidVariables
    record Preview(boolean inPreview) {}
}
