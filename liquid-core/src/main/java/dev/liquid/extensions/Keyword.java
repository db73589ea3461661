package dev.liquid.extensions;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a parameter of a {@link LiquidFilter} method take a named argument. It is required unless it is an {@code Optional}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Keyword {
    /** The argument's name. Left empty on a {@code Map<String, Object>}, it takes all names that no other parameter does. */
    String value() default "";
}
