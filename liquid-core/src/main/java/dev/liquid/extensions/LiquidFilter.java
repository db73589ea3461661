package dev.liquid.extensions;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method a filter. The first parameter takes the input and the others the arguments.
 *
 * <ul>
 *   <li>Values are converted to text, numbers, booleans, enums, {@code UUID}, {@code URI}, {@code Locale}, {@code
 *       Currency}, {@code java.time} types, lists and arrays. A {@code CharSequence} parameter keeps {@link SafeHtml}.
 *   <li>A parameter of an adapted type, such as {@code JsonNode}, gets the original object.
 *   <li>An {@code Optional} parameter may be left out, and varargs take the rest.
 *   <li>A {@link Keyword} parameter takes a named argument.
 *   <li>A {@link RenderContext} parameter may stand anywhere.
 * </ul>
 *
 * <p>Methods may share a name if they take different numbers of arguments.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LiquidFilter {
    /** The filter's name. By default the method's, in snake case. */
    String value() default "";

    /** What the filter does, in one sentence for a template's author. */
    String description() default "";

    /** A template that uses the filter. */
    String example() default "";

    /** What the example prints. */
    String output() default "";
}
