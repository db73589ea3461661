package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;

/** Adds up the pieces of a value as a helper builds it, and ends the render once they are past the size limit. */
final class SizeTally {
    private final RenderContext context;
    private long size;

    SizeTally(RenderContext context) {
        this.context = context;
    }

    /** Counts a text, and returns it. */
    <T extends CharSequence> T count(T text) {
        size += text.length();
        context.checkSize(size);
        return text;
    }
}
