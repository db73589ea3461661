package dev.liquid.extensions;

/** A bundle of tags, filters and adapters that is registered as one. */
@FunctionalInterface
public interface Extension {
    /** Adds the bundle's parts to one engine. */
    void register(Registry registry);
}
