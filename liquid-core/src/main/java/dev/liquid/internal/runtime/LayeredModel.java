package dev.liquid.internal.runtime;

import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A model that is a map with objects beside it, whose members are variables too. */
public interface LayeredModel {
    Map<?, ?> entries();

    /**
     * Returns the object whose member comes before the entry of this name, or null.
     *
     * @param hasMember tells whether a class shows a member of this name to the running template
     */
    @Nullable
    Object ownerOf(String name, Predicate<Class<?>> hasMember);
}
