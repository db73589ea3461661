package dev.liquid.internal.runtime;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/** Where a render gets other templates. */
public interface TemplateFinder {

    /** Returns a template. Throws a {@link Fault} if it is missing, and a {@link LiquidException} if it is broken. */
    BoundTemplate load(String name, Lookup lookup, @Nullable String tenant);
}
