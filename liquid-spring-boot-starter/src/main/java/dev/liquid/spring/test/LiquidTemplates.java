package dev.liquid.spring.test;

import dev.liquid.spring.internal.startup.StartupException;
import dev.liquid.spring.internal.startup.TemplateCheck;
import org.springframework.context.ApplicationContext;

/**
 * Checks all templates in a {@link LiquidTest} or a {@code @SpringBootTest}.
 *
 * <pre>
 * &#64;Test
 * void templates(ApplicationContext context) {
 *     LiquidTemplates.verify(context);
 * }
 * </pre>
 */
public final class LiquidTemplates {
    private LiquidTemplates() {}

    /**
     * Checks as start-up does with {@code liquid.check-types=true}, whatever the properties say.
     *
     * @throws AssertionError with all errors and warnings, or if there is no template or a loader cannot be asked
     */
    public static void verify(ApplicationContext context) {
        try {
            context.getBean(TemplateCheck.class).verify();
        } catch (StartupException mistakes) {
            throw new AssertionError(mistakes.description(), mistakes.getCause());
        }
    }
}
