package dev.liquid.internal.runtime;

import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.text.Fault;
import java.util.List;

/** Where one render gets other templates. */
public interface TemplateFinder {
    /** Returns a template. Throws a {@link Fault} if it is missing, and a {@link LiquidException} if it is broken. */
    BoundTemplate load(String name, Lookup lookup);

    /** Sets what runs before a look-up does more than read the cache. It may run several times for one. */
    void beforeWaiting(Runnable action);

    /** Returns a warning for each template that was used in place of one that could not be loaded. */
    List<Problem> warnings();
}
