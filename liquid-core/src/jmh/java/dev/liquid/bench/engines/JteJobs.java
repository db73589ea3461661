package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stocks;
import dev.liquid.bench.model.Storefront;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import gg.jte.runtime.Constants;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** jte, precompiled with binary static content. Each page takes one typed parameter, which spares it a map. */
public final class JteJobs {
    private JteJobs() {}

    /** Runs before the forks start, so that none of them loads the Java compiler. */
    public static void precompile() throws URISyntaxException {
        TemplateEngine compiler = TemplateEngine.create(
                new DirectoryCodeResolver(templates()),
                classes(),
                ContentType.Html,
                null,
                Constants.PACKAGE_NAME_PRECOMPILED);
        compiler.setBinaryStaticContent(true);
        compiler.precompileAll();
    }

    public static Job table() throws URISyntaxException {
        return job("table.jte", Stocks.rows(20));
    }

    public static Job shop() throws URISyntaxException {
        return job("shop/collection.jte", Storefront.page());
    }

    private static Job job(String name, Object model) throws URISyntaxException {
        TemplateEngine engine = TemplateEngine.createPrecompiled(classes(), ContentType.Html);
        return sink -> {
            Utf8ByteOutput output = new Utf8ByteOutput();
            engine.render(name, model, output);
            output.writeTo(sink);
            return sink;
        };
    }

    private static Path templates() throws URISyntaxException {
        return Path.of(JteJobs.class.getResource("/jte").toURI());
    }

    private static Path classes() throws URISyntaxException {
        return templates().getParent().resolveSibling("jte-classes");
    }
}
