package dev.liquid.sample;

import dev.liquid.sample.Pages.CartPage;
import dev.liquid.sample.Pages.CatalogPage;
import dev.liquid.sample.Pages.ProductPage;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.view.FragmentsRendering;

/** The catalogue and the cart. A returned model names its page, and {@code cart :: badge} is one block of a page. */
@Controller
class ShopController {
    private final Catalog catalog;
    private final Cart cart;

    ShopController(Catalog catalog, Cart cart) {
        this.catalog = catalog;
        this.cart = cart;
    }

    /** No products here: the template asks the {@link Catalog} drop for them. */
    @GetMapping("/")
    CatalogPage catalogue(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page) {
        return new CatalogPage(q, Math.max(page, 1));
    }

    @GetMapping("/products/{handle}")
    ProductPage product(@PathVariable String handle) {
        return new ProductPage(find(handle), handle);
    }

    @PostMapping("/products/{handle}")
    Object add(
            @PathVariable String handle,
            @RequestParam(defaultValue = "1") int quantity,
            @RequestHeader(name = "HX-Request", defaultValue = "false") boolean htmx) {
        Product product = find(handle);
        cart.add(product, quantity);
        return htmx
                ? FragmentsRendering.fragment("product :: status", Map.of("product", product))
                        .fragment("cart :: badge")
                        .build()
                : "redirect:/cart";
    }

    @GetMapping("/cart")
    CartPage cart() {
        return new CartPage();
    }

    @PostMapping("/cart")
    Object change(
            @RequestParam String handle,
            @RequestParam int quantity,
            @RequestHeader(name = "HX-Request", defaultValue = "false") boolean htmx) {
        cart.set(find(handle), quantity);
        return htmx
                ? FragmentsRendering.fragment("cart :: contents")
                        .fragment("cart :: badge")
                        .build()
                : "redirect:/cart";
    }

    private Product find(String handle) {
        return catalog.find(handle).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
