package dev.liquid.bench.engines;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Completion;
import dev.liquid.bench.model.StockDrop;
import dev.liquid.bench.model.Stocks;
import dev.liquid.bench.model.Storefront;
import dev.liquid.bench.report.SamePage;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.options.Escaping;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        PublicPage email = PublicPage.orderEmail();
        return streaming(LIQUID.parse(email.source()), email.data());
    }

    public static Job parseEmail() throws IOException {
        return parsing(PublicPage.orderEmail().source());
    }

    public static Job tenants(int count) throws Exception {
        Tenants tenants = new Tenants(count, ".liquid");
        return tenants.job(host(tenants));
    }

    static Tenants.Host host(Tenants tenants) {
        TenantTemplateLoader loader =
                (tenant, name) -> Optional.ofNullable(tenant).map(id -> TemplateSource.of(tenants.source(id, name)));
        Liquid liquid = builder().loader(loader).build();
        Map<String, Object> model = Storefront.page().asMap();
        return (tenant, sink) -> {
            liquid.forTenant(tenant).template("page").renderTo(model, sink);
            return sink;
        };
    }

    /** Renders all five pages. Escaping may only change how their data is spelled. */
    public static Job renderStorefront() throws Exception {
        List<Job> pages = new ArrayList<>();
        for (PublicPage page : PublicPage.storefront()) {
            Liquid liquid = builder()
                    .loader(TemplateLoader.of(page.partials()))
                    .clock(PublicPage.CLOCK)
                    .build();
            Template template = liquid.parse(page.source());
            SamePage.requireSameText(page.id(), page.output(), template.render(page.data()));
            pages.add(streaming(template, page.data()));
        }
        return inTurn(pages);
    }

    /** Parses all five pages and their partials. */
    public static Job parseStorefront() throws IOException {
        List<Job> sources = new ArrayList<>();
        for (PublicPage page : PublicPage.storefront()) {
            sources.add(parsing(page.source()));
            page.partials().values().forEach(partial -> sources.add(parsing(partial)));
        }
        return inTurn(sources);
    }

    private static Job inTurn(List<Job> jobs) {
        return sink -> {
            for (Job job : jobs) {
                job.run(sink);
            }
            return sink;
        };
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
