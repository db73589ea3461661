package dev.liquid.internal.adapters;

import dev.liquid.internal.value.ObjectType.Adapter;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class become Liquid values.
 *
 * @param adapter null if they are values as they are
 * @param keepsMembers whether their getters can still be read from the value, as in {@code fraction.numerator}
 * @param readsGetters whether the value comes from a getter, so that a render which sees only drops must not have it
 */
public record Conversion(ValueKind kind, @Nullable Adapter adapter, boolean keepsMembers, boolean readsGetters) {
    /** For a class that no rule knows. */
    public static final Conversion OBJECT = new Conversion(ValueKind.OBJECT, null, true);

    public Conversion(ValueKind kind, @Nullable Adapter adapter, boolean keepsMembers) {
        this(kind, adapter, keepsMembers, false);
    }

    static Conversion to(ValueKind kind, @Nullable Adapter adapter) {
        return new Conversion(kind, adapter, false);
    }

    static Conversion withMembers(ValueKind kind, Adapter adapter) {
        return new Conversion(kind, adapter, true);
    }
}
