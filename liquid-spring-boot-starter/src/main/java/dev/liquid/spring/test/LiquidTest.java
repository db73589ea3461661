package dev.liquid.spring.test;

import dev.liquid.spring.LiquidAutoConfiguration;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.autoconfigure.OverrideAutoConfiguration;
import org.springframework.test.context.BootstrapWith;
import org.springframework.test.context.junit.jupiter.SpringExtension;

/**
 * A test slice with the application's {@code Liquid} and {@code LiquidEmails} beans, its messages and the helpers, and
 * no web server or database.
 *
 * <p>Of the application's components it has only drops, those with filters or members, extensions and builder customizers. Beans
 * are created on first use, so a drop's own dependencies need mocks only in the tests that read it. {@code @Import}
 * anything else, such as a configuration class with a {@code Tag} bean.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@BootstrapWith(LiquidTestBootstrapper.class)
@ExtendWith(SpringExtension.class)
@OverrideAutoConfiguration(enabled = false)
@ImportAutoConfiguration({MessageSourceAutoConfiguration.class, LiquidAutoConfiguration.class})
public @interface LiquidTest {
    /** Properties for the test, as {@code key=value}. */
    String[] properties() default {};
}
