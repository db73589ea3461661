package dev.liquid.drops;

import dev.liquid.extensions.RenderContext;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Shows a public instance method or field to templates, and makes its class a drop.
 *
 * <p>A method may take a {@link RenderContext} and one key, which is converted to the parameter's type: {@code
 * byHandle(String)} answers {@code catalog.by_handle['mug']}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface LiquidProperty {
    /** The name in templates. By default the member's own without {@code get} or {@code is}, in snake or camel case. */
    String value() default "";

    /** If false, the member is computed on every read. */
    boolean cacheable() default true;
}
