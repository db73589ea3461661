package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stock;
import dev.liquid.bench.model.Stocks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import liqp.Template;
import liqp.TemplateParser;
import liqp.parser.Flavor;

/** Liqp, given maps that are built beforehand. It cannot escape by itself, so its table uses the filter. */
public final class LiqpJobs {
    private static final TemplateParser PARSER = new TemplateParser.Builder()
            .withFlavor(Flavor.LIQUID)
            .withEvaluateMode(TemplateParser.EvaluateMode.LAZY)
            .withLocale(Locale.ENGLISH)
            .withDefaultTimeZone(ZoneOffset.UTC)
            .build();

    private LiqpJobs() {}

    public static Job table() throws IOException {
        return rendering(
                Sources.read("liqp/table.liquid"),
                Map.of("stocks", Stocks.rows(20).stream().map(LiqpJobs::asMap).toList()));
    }

    public static Job renderEmail() throws IOException {
        PublicPage email = PublicPage.orderEmail();
        return rendering(email.source(), email.data());
    }

    public static Job parseEmail() throws IOException {
        String source = PublicPage.orderEmail().source();
        return sink -> PARSER.parse(source);
    }

    private static Job rendering(String source, Map<String, Object> model) {
        Template template = PARSER.parse(source);
        return sink -> {
            sink.write(template.render(model).getBytes(StandardCharsets.UTF_8));
            return sink;
        };
    }

    private static Map<String, Object> asMap(Stock stock) {
        return new HashMap<>(Map.of(
                "symbol",
                stock.getSymbol(),
                "name",
                stock.getName(),
                "sector",
                stock.getSector(),
                "note",
                stock.getNote(),
                "price",
                stock.getPrice(),
                "change",
                stock.getChange(),
                "percent",
                stock.getPercent(),
                "volume",
                stock.getVolume()));
    }
}
