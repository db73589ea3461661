package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stocks;
import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;

/** FreeMarker, escaping by the {@code .ftlh} suffix. The template prints numbers with {@code ?c}, its cheapest format. */
public final class FreeMarkerJobs {
    private FreeMarkerJobs() {}

    public static Job table() throws IOException {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(FreeMarkerJobs.class, "/freemarker");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ENGLISH);
        Template template = configuration.getTemplate("table.ftlh");
        Map<String, Object> model = Map.of("stocks", Stocks.rows(20));
        return sink -> {
            template.process(model, sink.writer());
            return sink.writer().drainTo(sink);
        };
    }
}
