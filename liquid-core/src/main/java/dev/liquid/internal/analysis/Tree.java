package dev.liquid.internal.analysis;

import dev.liquid.errors.Problem;
import dev.liquid.internal.resolve.Resolution;
import dev.liquid.internal.text.Source;
import java.util.List;

/**
 * A parsed and resolved template.
 *
 * @param warnings what the syntax mode forgave
 */
public record Tree(Source source, Resolution resolution, boolean untrusted, List<Problem> warnings) {
    /** There is one tree for each source, and hashing the warnings would be slow. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Tree tree && source.equals(tree.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }
}
