package dev.liquid.bench.engines;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import io.pebbletemplates.pebble.PebbleEngine;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;

/** Prints the microseconds from {@code main} to a small page from the class path, with each engine's default cache. */
public final class FirstPage {
    public record Item(String title, int stock) {}

    private static final String PAGE =
            "<h1>Hello ADA!</h1>\n<ul><li>Cup &amp; saucer: 3</li><li>Jug: sold out</li></ul>\n";

    private FirstPage() {}

    /** Takes the engine. */
    public static void main(String[] arguments) throws IOException {
        long start = System.nanoTime();
        Map<String, Object> model =
                Map.of("name", "Ada", "items", List.of(new Item("Cup & saucer", 3), new Item("Jug", 0)));
        String page = arguments[0].equals("liquid") ? liquid(model) : pebble(model);
        long nanos = System.nanoTime() - start;
        if (!page.equals(PAGE)) {
            throw new IllegalStateException("The first page is " + page);
        }
        System.out.println(nanos / 1000.0);
    }

    private static String liquid(Map<String, Object> model) {
        return Liquid.builder()
                .loader(TemplateLoader.classpath("liquid"))
                .escaping(Escaping.HTML)
                .build()
                .template("first")
                .render(model);
    }

    private static String pebble(Map<String, Object> model) throws IOException {
        StringWriter page = new StringWriter();
        new PebbleEngine.Builder()
                .newLineTrimming(false)
                .build()
                .getTemplate("pebble/first.peb")
                .evaluate(page, model);
        return page.toString();
    }
}
