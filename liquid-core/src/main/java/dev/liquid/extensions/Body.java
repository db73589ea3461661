package dev.liquid.extensions;

/** The body of a tag or branch, for {@link TagContext} to render. Not for applications to implement. */
public interface Body {
    /** Returns the source as it is written. */
    String source();
}
