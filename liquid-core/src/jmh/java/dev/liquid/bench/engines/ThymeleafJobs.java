package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stocks;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.Context;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Thymeleaf, with its template and expression caches on. */
public final class ThymeleafJobs {
    private ThymeleafJobs() {}

    public static Job table() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("thymeleaf/");
        resolver.setCharacterEncoding("UTF-8");
        resolver.setCacheable(true);
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        TemplateSpec template = new TemplateSpec("table.html", TemplateMode.HTML);
        Context context = new Context(Locale.ENGLISH, Map.of("stocks", Stocks.rows(20)));
        return sink -> {
            engine.process(template, context, sink.writer());
            return sink.writer().drainTo(sink);
        };
    }
}
