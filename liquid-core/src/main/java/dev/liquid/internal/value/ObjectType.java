package dev.liquid.internal.value;

import dev.liquid.extensions.MemberResolver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the rules for values need to know of a Java class. The package {@code reflect} finds it out. */
public interface ObjectType {
    /** Turns the objects of one class into Liquid values. */
    @FunctionalInterface
    interface Adapter {
        @Nullable
        Object adapt(Object raw, Values values);
    }

    /** An engine's knowledge of classes. */
    interface Lookup {
        ObjectType of(Class<?> type);

        @Nullable
        MemberResolver resolver();
    }

    /** Null if an object is its own value. */
    @Nullable
    Adapter adapter();

    boolean isDrop();

    /** Whether an object may be printed by {@code toString}. */
    boolean isPrintable();

    boolean hasMembers();

    /** Returns an adapted member, or {@link Members#UNDEFINED}. */
    @Nullable
    Object read(Object target, @Nullable Object key, Values values);

    /** Returns one name for each member that the render may see, with or without those that need a key. */
    List<String> names(boolean keyed, Values values);
}
