package dev.liquid.internal.runtime;

/** Something that prints into a frame: a sequence of nodes, or a whole page with its layout. */
@FunctionalInterface
public interface Body {
    Signal render(Frame frame);
}
