package dev.liquid.spring;

import dev.liquid.Liquid;
import java.util.Map;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

/** Small contexts without a web server. */
final class Contexts {
    static final ApplicationContextRunner RUNNER = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(LiquidAutoConfiguration.class))
            .withPropertyValues("liquid.prefix=classpath:/beside/");

    private Contexts() {}

    static String render(ApplicationContext context, String source) {
        return render(context, source, Map.of());
    }

    static String render(ApplicationContext context, String source, Map<String, ?> model) {
        return context.getBean(Liquid.class).parse(source).render(model);
    }
}
