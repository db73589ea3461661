package dev.liquid.drops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a member to a type, under either exposure. It is computed once for each object in a render, and hides no other
 * member. The method must be public, and may also take a {@link dev.liquid.extensions.RenderContext}.
 *
 * <pre>{@code
 * @LiquidMember public BigDecimal gross(Product product)                   // product.gross
 * @LiquidMember public Map<Product, Rating> rating(List<Product> products) // product.rating, in batches
 * }</pre>
 *
 * <ul>
 *   <li>With a parameter, the member goes to that type, its subtypes and their proxies. Give the method's object to {@code
 *       Liquid.Builder.members}, or make it a Spring bean.
 *   <li>With a {@code List} parameter it is a batch. The first read loads the member for all the items that the running
 *       loop or filter will visit. It returns a {@code Map} by object, in which a missing key is nil, or a {@code List}
 *       in the same order. If it throws, that is one render error, and the member is nil for the rest of the render.
 *   <li>Without a parameter, the member goes to the method's own class. Unlike {@link LiquidProperty}, this does not make
 *       the class a drop.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LiquidMember {
    /** The name in templates. By default the method's own without {@code get} or {@code is}, in snake or camel case. */
    String value() default "";

    /** The most objects in one call of a batch. A larger batch is cut into several calls. */
    int batchSize() default 1000;
}
