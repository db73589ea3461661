package dev.liquid.internal.runtime;

import dev.liquid.errors.Problem;
import dev.liquid.internal.text.Footprint;
import dev.liquid.internal.text.Source;
import java.util.List;
import java.util.Map;

/**
 * A bound template.
 *
 * @param slotNames the variable of each slot
 * @param variableSlots the slots of the variables that are not local to a loop
 * @param sharesLoopOffsets whether anything may ask where one of its loops stopped
 */
public record BoundTemplate(
        Source source,
        Fragment fragment,
        List<String> slotNames,
        Map<String, Integer> variableSlots,
        Map<String, Block> blocks,
        boolean hasLayout,
        boolean sharesLoopOffsets,
        boolean untrusted,
        List<Problem> warnings,
        Footprint footprint) {}
