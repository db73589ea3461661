package dev.liquid;

import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a render gave. */
public final class RenderResult {
    private final String text;
    private final List<LiquidException> errors;
    private final List<Problem> warnings;
    private final Map<String, @Nullable Object> assigned;

    RenderResult(
            String text, List<LiquidException> errors, List<Problem> warnings, Map<String, @Nullable Object> assigned) {
        this.text = text;
        this.errors = errors;
        this.warnings = warnings;
        this.assigned = assigned;
    }

    /** Returns the output. Empty after {@code renderTo}. */
    public String text() {
        return text;
    }

    /** Returns the first 1,000 errors that {@code OnError.INLINE} or {@code SKIP} went past. */
    public List<LiquidException> errors() {
        return errors;
    }

    /** Returns what was odd but no error, such as a {@code break} outside a loop: at most 100, and one for a place. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Returns the variables that the page assigned or captured, with their last values. */
    public Map<String, @Nullable Object> assigned() {
        return assigned;
    }

    /** Returns the output. */
    @Override
    public String toString() {
        return text;
    }
}
