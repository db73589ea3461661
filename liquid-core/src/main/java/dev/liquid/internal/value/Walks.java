package dev.liquid.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Is told which items the running loops and filters visit, so that a member can be loaded for all of them at once. */
public interface Walks {
    /** Starts a loop over the items from index {@code from} up to {@code to}. */
    void openLoop(List<?> items, long from, long to);

    /** Starts a filter, which may visit all the items of its input, those of nested arrays too. */
    void openFilter(Object input);

    /** Ends the innermost loop or filter. */
    void close();

    /** Tells that a member is about to be read from {@code target}, which was reached from {@code root} by these names. */
    void reached(@Nullable Object target, @Nullable Object root, List<String> path);

    /** Tells that a place in a template hands on {@code target}, which was reached in that way. */
    void named(Object place, Object target, Object root, List<String> path);
}
