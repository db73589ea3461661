package dev.liquid.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares variables that pages have besides their {@code @LiquidModel}: flash attributes, form objects, and what an
 * interceptor adds. Each component of the record is one. It is created, from those attributes, only when a template
 * reads a member that it computes. An untrusted template sees its components and {@code @LiquidMember}s, but no getter.
 *
 * <pre>
 * &#64;LiquidVariables("owners/*")
 * record Flash(String message, String error) {}
 * </pre>
 *
 * <p>What a {@code @ModelAttribute} method of a {@code @ControllerAdvice} returns is known without this.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface LiquidVariables {
    /** The names of the pages, in which {@code *} is a wildcard. By default all pages. */
    String[] value() default "*";
}
