package dev.liquid.internal.runtime;

import dev.liquid.internal.share.Shareable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a template's frames.
 *
 * @param names the variable of each slot
 * @param variables the slots of the variables that are not local to a loop
 */
public record SlotTable(List<String> names, Map<String, Integer> variables) implements Shareable {
    @Override
    public List<? extends @Nullable Object> parts() {
        return List.of(names, variables);
    }
}
