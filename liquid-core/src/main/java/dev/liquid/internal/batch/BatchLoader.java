package dev.liquid.internal.batch;

import dev.liquid.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member that is loaded for many objects at once. */
public interface BatchLoader {
    /** Whether this is the loader of the member for an object. */
    boolean accepts(Object owner, Values values);

    /** Whether objects that are equal share a value, as the keys of a map do. */
    boolean goesByEquality();

    int batchSize();

    /** Returns one value for each owner, not yet adapted. */
    List<? extends @Nullable Object> load(List<Object> owners, Values values);

    /** Names the method in messages. */
    String description();
}
