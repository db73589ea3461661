package dev.liquid.sample;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.RequestOptions;
import dev.liquid.spring.mail.Email;
import dev.liquid.spring.mail.LiquidEmails;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Service;

/** Renders a draft's pages with example data. */
@Service
class Previews {
    /** A page, or else why there is none. */
    record Preview(@Nullable String text, @Nullable Problem failure) {}

    /** The blocks that {@link ShopController} also sends alone. */
    private static final Map<String, List<String>> FRAGMENTS =
            Map.of("product", List.of("status"), "cart", List.of("contents", "badge"));

    private final Catalog catalog;
    private final HttpServletRequest request;

    Previews(Catalog catalog, HttpServletRequest request) {
        this.catalog = catalog;
        this.request = request;
    }

    /** Shows a template on its page. The engine is a draft's, so visitors never see this. */
    Preview of(String name, Liquid engine) {
        try {
            return new Preview(render(pageOf(name), engine), null);
        } catch (LiquidException failed) {
            return new Preview(null, failed.problem());
        }
    }

    private static String pageOf(String name) {
        return switch (name) {
            case "layout" -> "cart";
            case "parts/field", "parts/summary" -> "checkout";
            default -> name.startsWith("parts/") ? "catalog" : name;
        };
    }

    private @Nullable String render(String page, Liquid engine) {
        Cart cart = new Cart(catalog);
        List<Product> products = catalog.search("").page(1);
        products.stream().limit(2).forEach(product -> cart.add(product, 2));
        Customer customer =
                new Customer("Example Customer", "customer@example.com", "1 Example Street", "10115", "Berlin", "DE");
        Order order = new Order(UUID.randomUUID(), OffsetDateTime.now(ZoneOffset.UTC), customer, cart.lines());
        if (page.startsWith("mail/")) {
            Email mail = mail(order, engine);
            return page.endsWith(".txt") ? mail.text() : mail.html();
        }

        Record model = switch (page) {
            case "catalog" -> new Pages.CatalogPage("", 1);
            case "product" ->
                new Pages.ProductPage(products.get(0), products.get(0).handle());
            case "checkout" -> new Pages.CheckoutPage(customer);
            case "order" -> new Pages.OrderPage(order, mail(order, engine), order.id());
            case "cart" -> new Pages.CartPage();
            default -> new Pages.ErrorPage(404, "Not Found", "/nothing", Instant.now());
        };
        RenderOptions ofRequest = RequestOptions.of(request, Map.of("customer", customer));
        // The example cart hides the owner's own.
        Map<String, Object> globals = new HashMap<>(ofRequest.globals());
        globals.putAll(Map.of("in_preview", true, "cart", cart));
        RenderOptions options = ofRequest.withGlobals(globals);

        Template template = engine.template(page);
        String html = template.render(model, options).text();
        FRAGMENTS
                .getOrDefault(page, List.of())
                .forEach(block -> template.block(block).render(model, options));
        return html;
    }

    private static Email mail(Order order, Liquid engine) {
        return new LiquidEmails(engine)
                .render("mail/order", new Pages.OrderMail(order), LocaleContextHolder.getLocale());
    }
}
