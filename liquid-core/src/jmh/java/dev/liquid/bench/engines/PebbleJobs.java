package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stocks;
import dev.liquid.bench.model.Storefront;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.attributes.methodaccess.NoOpMethodAccessValidator;
import io.pebbletemplates.pebble.cache.template.ConcurrentMapTemplateCache;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import io.pebbletemplates.pebble.loader.Loader;
import io.pebbletemplates.pebble.loader.StringLoader;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.io.Reader;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;

/** Pebble, with its cache and escaping on and its check of method access off. */
public final class PebbleJobs {
    private PebbleJobs() {}

    public static Job table() {
        return streaming(template("table"), Map.of("stocks", Stocks.rows(20)));
    }

    public static Job shop() {
        return streaming(template("collection"), Storefront.page().asMap());
    }

    public static Job subject() {
        PebbleTemplate template = template("subject");
        Map<String, Object> model = Storefront.shippedOrder();
        return sink -> {
            template.evaluate(sink.writer(), model);
            return sink.writer().drain();
        };
    }

    public static Job tenants(int count) throws Exception {
        Tenants tenants = new Tenants(count, ".peb");
        return tenants.job(host(tenants));
    }

    static Tenants.Host host(Tenants tenants) {
        PebbleEngine engine = engine(new StringLoader() {
            @Override
            public Reader getReader(String path) {
                int slash = path.indexOf('/');
                return new StringReader(tenants.source(path.substring(0, slash), path.substring(slash + 1)));
            }
        });
        Map<String, Object> model = Storefront.page().asMap();
        return (tenant, sink) -> {
            engine.getTemplate(tenant + "/page").evaluate(sink.writer(), model);
            return sink.writer().drainTo(sink);
        };
    }

    private static Job streaming(PebbleTemplate template, Map<String, Object> model) {
        return sink -> {
            template.evaluate(sink.writer(), model);
            return sink.writer().drainTo(sink);
        };
    }

    private static PebbleTemplate template(String name) {
        ClasspathLoader loader = new ClasspathLoader();
        loader.setPrefix("pebble");
        loader.setSuffix(".peb");
        return engine(loader).getTemplate(name);
    }

    /** Its default cache keeps only 200 templates. */
    private static PebbleEngine engine(Loader<?> loader) {
        return new PebbleEngine.Builder()
                .templateCache(new ConcurrentMapTemplateCache())
                .loader(loader)
                .autoEscaping(true)
                .newLineTrimming(false)
                .defaultLocale(Locale.ENGLISH)
                .methodAccessValidator(new NoOpMethodAccessValidator())
                .build();
    }
}
