package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stocks;
import dev.liquid.bench.model.Storefront;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.attributes.methodaccess.NoOpMethodAccessValidator;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import io.pebbletemplates.pebble.template.PebbleTemplate;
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
        return new PebbleEngine.Builder()
                .loader(loader)
                .autoEscaping(true)
                .newLineTrimming(false)
                .defaultLocale(Locale.ENGLISH)
                .methodAccessValidator(new NoOpMethodAccessValidator())
                .build()
                .getTemplate(name);
    }
}
