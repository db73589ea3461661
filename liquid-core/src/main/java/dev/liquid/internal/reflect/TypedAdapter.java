package dev.liquid.internal.reflect;

/** What an adapter of the starter also implements, so that an inspection knows what its objects become. */
public interface TypedAdapter {
    /** Returns the class of the result. If that has a type parameter, it stands for the items of the adapted type. */
    Class<?> resultFor(Class<?> adapted);
}
