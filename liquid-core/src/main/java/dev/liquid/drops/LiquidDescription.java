package dev.liquid.drops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells a template's author what a class, a member or an enum's constant is, in completions and in a model's reference. It
 * does not change what a template can read.
 *
 * <p>For a member it may stand on the getter, on one that the getter overrides, on the field or record component of the same
 * name, or on a {@link LiquidMember} method.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface LiquidDescription {
    /** One sentence. */
    String value();

    /** A template that uses it. */
    String example() default "";
}
