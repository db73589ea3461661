package dev.liquid.internal.value;

import dev.liquid.extensions.MemberResolver;
import java.util.List;
import java.util.Map;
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

        /** Returns the enum constant that this very string was adapted from, or null. */
        @Nullable
        Object constantOf(String name);

        /** Returns null for an engine that loads no member in batches. */
        @Nullable
        Walks newWalks(Values values);
    }

    /** Null if an object is its own value. */
    @Nullable
    Adapter adapter();

    boolean isDrop();

    /** Whether an object may be printed by {@code toString}. */
    boolean isPrintable();

    /** Whether an object is a small value that prints as text, and so equals that text. */
    boolean isIdentifier();

    boolean hasMembers();

    /** Whether a value that was adapted from an object of this type has this member. */
    boolean showsWhenAdapted(String name, Values values);

    /** Returns an adapted member, or {@link Members#UNDEFINED}. */
    @Nullable
    Object read(Object target, @Nullable Object key, Values values);

    /** Returns one name for each member that the render may see. */
    List<String> names(Values values);

    /**
     * Returns the members that {@code json} writes, each with the keys to keep of its value. Null if the render sees none.
     *
     * @param kept the keys that the member which holds the object keeps
     */
    @Nullable
    Map<String, Json.Keys> jsonMembers(Json.Keys kept, Values values);

    /** Returns the keys that {@code json} writes of a map of this class. */
    default Json.Keys jsonKeys() {
        return Json.Keys.ALL;
    }

    /** Returns the adapted object behind a lazy proxy of this type. */
    default @Nullable Object load(Proxied proxy, Values values) {
        return proxy;
    }
}
