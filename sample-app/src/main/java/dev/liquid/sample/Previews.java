package dev.liquid.sample;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.RequestOptions;
import jakarta.servlet.http.HttpServletRequest;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Service;

/** Tries a draft with example data, on an engine of its own, so that visitors never see it. */
@Service
class Previews {
    /** What a draft gives: a page, or else its problems. */
    record Preview(String page, List<Problem> problems, List<String> variables) {}

    private final Liquid liquid;
    private final Catalog catalog;

    Previews(Liquid liquid, Catalog catalog) {
        this.liquid = liquid;
        this.catalog = catalog;
    }

    Preview of(Theme.Part part, String draft, HttpServletRequest request) {
        Liquid engine = liquid.toBuilder()
                .loaderFirst(TemplateLoader.of(Map.of(part.name(), draft)).untrusted())
                .cache(TemplateCache.bounded(100))
                .build();
        List<String> variables = List.of();
        try {
            Template template = engine.template(part.name());
            variables = template.analyze().variablePaths();
            List<Problem> problems = template.check();
            return new Preview(problems.isEmpty() ? render(part, engine, request) : "", problems, variables);
        } catch (LiquidSyntaxException broken) {
            return new Preview("", broken.problems(), variables);
        } catch (LiquidException failed) {
            return new Preview("", List.of(failed.problem()), variables);
        }
    }

    private String render(Theme.Part part, Liquid engine, HttpServletRequest request) {
        Cart cart = new Cart(catalog);
        List<Product> products = catalog.search("").page(1);
        products.stream().limit(2).forEach(product -> cart.add(product, 2));
        Customer customer =
                new Customer("Example Customer", "customer@example.com", "1 Example Street", "10115", "Berlin", "DE");
        Order order = new Order(UUID.randomUUID(), OffsetDateTime.now(ZoneOffset.UTC), customer, cart.lines());
        Locale locale = LocaleContextHolder.getLocale();

        if (part.name().startsWith("mail/")) {
            Mail mail = Mail.confirming(order, engine, locale);
            return part.name().endsWith(".txt") ? mail.text() : mail.html();
        }

        // Each page gets what its controller would give it. A model attribute hides the drop of the same name.
        Map<String, Object> model = new HashMap<>(Map.of("in_preview", true, "cart", cart));
        model.putAll(
                switch (part.page()) {
                    case "catalog" -> Map.of("query", "", "page", 1);
                    case "product" -> Map.of("product", products.get(0));
                    case "checkout" -> Map.of("customer", customer);
                    case "order" -> Map.of("order", order, "mail", Mail.confirming(order, engine, locale));
                    default -> Map.of();
                });
        Template page = engine.template(part.page());
        RenderOptions options = RequestOptions.of(request, model);
        String html = page.render(model, options).text();
        part.blocks().forEach(block -> page.block(block).render(model, options));
        return html;
    }
}
