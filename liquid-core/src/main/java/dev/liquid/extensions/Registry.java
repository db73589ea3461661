package dev.liquid.extensions;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where extensions go. A later tag or filter replaces an earlier or built-in one of its name. Not for applications to implement. */
public interface Registry {
    /** Adds a filter. */
    Registry filter(String name, Filter filter);

    /** Adds a filter without arguments. */
    Registry filter(String name, Function<@Nullable Object, @Nullable Object> filter);

    /**
     * Adds an object's {@link LiquidFilter} methods.
     *
     * @throws IllegalArgumentException if it has none, or one is wrongly declared
     */
    Registry filters(Object methods);

    /** As {@link #filters(Object)}, with the methods of {@code type} and an object that is fetched for each call. */
    Registry filters(Class<?> type, Supplier<?> target);

    /**
     * Adds an object's {@code @LiquidMember} methods to the types of their parameters. A later member replaces an earlier one
     * of its name and type.
     *
     * @throws IllegalArgumentException if it has none with a parameter, or one is wrongly declared
     */
    default Registry members(Object methods) {
        return members(methods.getClass(), () -> methods);
    }

    /** As {@link #members(Object)}, with the methods of {@code type} and an object that is fetched for each call. */
    default Registry members(Class<?> type, Supplier<?> target) {
        throw new UnsupportedOperationException(getClass().getName() + " takes no members");
    }

    /** Adds a tag. */
    Registry tag(Tag tag);

    /**
     * Shows a type and its subtypes as what the function returns, once a render for each object. The adapter of the
     * most specific type wins. If it returns the object itself, the usual rules apply.
     *
     * @throws IllegalArgumentException for {@code String}, {@code Integer}, {@code Long}, {@code Double} and {@code
     *     Boolean}
     */
    <T> Registry adapter(Class<T> type, Function<? super T, ? extends @Nullable Object> adapter);

    /** Sets the hook for members that nothing else resolves. */
    Registry memberResolver(MemberResolver resolver);

    /** Adds a spelling of dates. */
    Registry dateParser(DateParser parser);
}
