package dev.liquid.spring;

import dev.liquid.Liquid;

/**
 * A bean that changes the auto-configured engine. Customizers run in their {@code @Order}, after the properties and all
 * other beans have been applied, so they have the last word.
 */
@FunctionalInterface
public interface LiquidBuilderCustomizer {
    /** Changes the builder. Called once. */
    void customize(Liquid.Builder builder);
}
