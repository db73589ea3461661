package dev.liquid.drops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a drop: an object that shows only its {@link LiquidProperty} members (a record also its components) and never
 * prints by {@code toString}. Each member is computed once a render. This does not make a class a Spring bean.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface LiquidDrop {
    /** For a Spring bean, the name of its global variable. By default the bean's name. */
    String value() default "";

    /** If false, members are computed on every read. */
    boolean cacheable() default true;
}
