package dev.liquid.internal.runtime;

import dev.liquid.errors.Problem;
import dev.liquid.internal.share.Shareable;
import dev.liquid.internal.text.Footprint;
import dev.liquid.internal.text.Source;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bound template.
 *
 * @param slotCount the size of its slot table. It and the next are here so that a call need not fetch other objects.
 * @param sharesLoopOffsets whether anything may ask where one of its loops stopped
 * @param hasUserTags whether it uses an application's tag, which may keep anything
 */
public record BoundTemplate(
        Source source,
        Fragment fragment,
        SlotTable slots,
        int slotCount,
        int sourceLength,
        Map<String, Block> blocks,
        boolean hasLayout,
        boolean sharesLoopOffsets,
        boolean hasUserTags,
        boolean untrusted,
        List<Problem> warnings,
        Footprint footprint)
        implements Shareable {
    /** Returns the {@link #parts} of the template that one engine makes of a source. */
    public static List<Object> partsOf(Source source, boolean untrusted) {
        return List.of(source.name(), source.text(), untrusted);
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        return partsOf(source, untrusted);
    }
}
