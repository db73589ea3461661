package dev.liquid.extensions;

/** Parsed markup, for {@link TagContext} to evaluate. Not for applications to implement. */
public interface Expression {
    /** Returns the markup that it was read from. */
    String source();
}
