package dev.liquid.sample;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidModel;
import dev.liquid.spring.LiquidVariables;
import dev.liquid.spring.mail.Email;
import java.time.Instant;
import java.util.UUID;

/** The variables of each page of the shop. Start-up checks the templates against them, and so does each publish. */
final class Pages {
    private Pages() {}

    @LiquidModel("catalog")
    record CatalogPage(
            @LiquidDescription("What the visitor searches for; empty for all products.")
            String query,

            @LiquidDescription("The number of this page of products, from 1.")
            int page) {}

    @LiquidModel("product")
    record ProductPage(
            @LiquidDescription("The product that this page shows.")
            Product product,

            @LiquidDescription("The product's name in this page's address.")
            String handle) {}

    /** It needs only the drop {@code cart}, which every page has. */
    @LiquidModel("cart")
    record CartPage() {}

    @LiquidModel("checkout")
    record CheckoutPage(
            @LiquidDescription("What has been filled in so far.")
            Customer customer) {}

    @LiquidModel("order")
    record OrderPage(
            @LiquidDescription("The order that this page confirms.")
            Order order,

            @LiquidDescription("The e-mail about it.") Email mail,

            @LiquidDescription("The order's key in this page's address.")
            UUID id) {}

    @LiquidModel("mail/order")
    record OrderMail(
            @LiquidDescription("The order that this e-mail confirms.")
            Order order) {}

    /** Boot fills this one. */
    @LiquidModel({"error", "error/404"})
    record ErrorPage(
            @LiquidDescription("The HTTP status, such as 404.")
            int status,

            @LiquidDescription("The status in words.") String error,
            @LiquidDescription("The address that failed.") String path,
            @LiquidDescription("When it failed.") Instant timestamp) {}

    @LiquidModel("admin/login")
    record LoginPage() {}

    /** What the editor's preview adds to every page. */
    @LiquidVariables
    record InPreview(
            @LiquidDescription("True in the editor's preview.")
            boolean inPreview) {}
}
