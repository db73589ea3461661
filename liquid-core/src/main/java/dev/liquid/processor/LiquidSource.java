package dev.liquid.processor;

import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code String} constant as a template. Where {@link LiquidSourceProcessor} is named to the compiler, a syntax
 * error in the template is a compile error. Filters and partials are not checked.
 *
 * <pre>
 * &#64;LiquidSource static final String GREETING = "Hello {{ name }}!";
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface LiquidSource {
    /** The dialect. */
    Flavor flavor() default Flavor.SHOPIFY;

    /** How markup is read. What {@link Syntax#LAX} forgives is not reported. */
    Syntax syntax() default Syntax.STRICT;

    /** The application's tags without a body. Their markup is not checked. */
    String[] tags() default {};

    /** The application's tags with a body, each closed by {@code end} and its name. */
    String[] blocks() default {};

    /** The tags, such as {@code else}, that start a branch in any of the {@link #blocks()}. */
    String[] branches() default {};

    /** The application's tags whose body is not Liquid. */
    String[] verbatimTags() default {};
}
