package dev.liquid.extensions;

import org.jspecify.annotations.Nullable;

/** A filter as a lambda. It is called from many threads. For typed parameters, see {@link LiquidFilter}. */
@FunctionalInterface
public interface Filter {
    /** Returns the result: any value that a model may hold. Text is escaped when printed, unless it is {@link SafeHtml}. */
    @Nullable
    Object apply(@Nullable Object input, Arguments arguments, RenderContext context);
}
