package dev.liquid.internal.plan;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.escape.Escaper;
import dev.liquid.internal.share.Shareable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The escaping of one body for one context in which it starts. The arrays are indexed by {@link Location}.
 *
 * @param balanced whether the body ends in the context where it began, so that its caller's plan still holds
 * @param contexts the context before each node
 * @param ends the context after each node
 * @param bytes about how much heap the plan takes
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are read on every output, and never compared or changed.
public record Plan(
        EscapeContext start,
        EscapeContext end,
        boolean balanced,
        EscapeContext[] contexts,
        EscapeContext[] ends,
        Escaper[] escapers,
        long bytes)
        implements Shareable {
    @Override
    public List<? extends @Nullable Object> parts() {
        return List.of(start, end, Arrays.asList(contexts), Arrays.asList(ends), Arrays.asList(escapers), bytes);
    }
}
