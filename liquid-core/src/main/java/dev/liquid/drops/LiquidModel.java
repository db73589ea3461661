package dev.liquid.drops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record as the model of a page. Its components are the page's variables under either exposure; what they
 * hold follows the exposure as usual. Another class shows its getters and public fields in the same way.
 *
 * <pre>
 * &#64;LiquidModel("mail/order")
 * record OrderMail(Order order, Customer customer) {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface LiquidModel {
    /** The names of the templates. The first is the one that renders when only the model is given. */
    String[] value();
}
