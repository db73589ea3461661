package dev.liquid.bench.engines;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Completion;
import dev.liquid.bench.model.StockDrop;
import dev.liquid.bench.model.Stocks;
import dev.liquid.bench.model.Storefront;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** This engine, with HTML escaping and the default limits. */
public final class LiquidJobs {
    private static final Liquid LIQUID = builder().build();

    private LiquidJobs() {}

    public static Job table(int rows) {
        return streaming(LIQUID.template("table"), Map.of("stocks", Stocks.rows(rows)));
    }

    public static Job tableOfDrops() {
        return tableOfDrops(builder());
    }

    public static Job untrustedTableOfDrops() {
        return tableOfDrops(builder().untrusted());
    }

    public static Job shop() {
        return streaming(LIQUID.template("collection"), Storefront.page().asMap());
    }

    public static Job subject() {
        Template template = LIQUID.template("subject");
        Map<String, Object> model = Storefront.shippedOrder();
        return sink -> template.render(model);
    }

    public static Job renderEmail() throws IOException {
        OrderEmail email = OrderEmail.read();
        return streaming(LIQUID.parse(email.source()), email.data());
    }

    public static Job parseEmail() throws IOException {
        return parsing(OrderEmail.read().source());
    }

    public static Job parseCopies(int copies) throws IOException {
        return parsing((Sources.read("liquid/table.liquid") + Sources.read("liquid/product.liquid")).repeat(copies));
    }

    /** Completes a member at the end of 50 KB, in a loop that is still open. All before it must be parsed and typed. */
    public static Job complete() throws IOException {
        String section = "{% for product in collection.products %}" + Sources.read("liquid/product.liquid")
                + "{% assign latest = product %}{% endfor %}{% render 'header', shop: shop, cart: cart %}\n";
        String source = section.repeat(50 * 1024 / section.length() + 1) + "{% for line in (1..3) %}{{ latest.";
        return sink -> {
            List<Completion> found = LIQUID.complete(source, source.length(), Storefront.Page.class);
            if (found.size() != Storefront.Product.class.getRecordComponents().length) {
                throw new IllegalStateException("These are not the members of a product: " + found);
            }
            return found;
        };
    }

    private static Liquid.Builder builder() {
        return Liquid.builder()
                .loader(TemplateLoader.classpath("liquid"))
                .escaping(Escaping.HTML)
                .clock(Clock.systemUTC());
    }

    private static Job tableOfDrops(Liquid.Builder engine) {
        return streaming(
                engine.build().template("table"),
                Map.of("stocks", Stocks.rows(20).stream().map(StockDrop::new).toList()));
    }

    private static Job streaming(Template template, Map<String, Object> model) {
        return sink -> {
            template.renderTo(model, sink);
            return sink;
        };
    }

    private static Job parsing(String source) {
        return sink -> LIQUID.parse(source);
    }
}
