package dev.liquid.internal.reflect;

import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@code .name} in a template. It remembers how to read that member of the last two classes that it saw. */
public final class MemberCache {
    private final String name;
    public final boolean dotted;
    // Racy on purpose: an accessor is immutable, and a lost update only costs another look-up.
    private Accessor first = Accessor.UNSEEN;
    private Accessor second = Accessor.UNSEEN;

    public MemberCache(String name, boolean dotted) {
        this.name = name;
        this.dotted = dotted;
    }

    /** Returns the accessor for the first class that was seen here. */
    public Accessor firstAccessor() {
        return first;
    }

    public Accessor accessorOf(Object target, Values values) {
        Accessor accessor = first;
        return accessor.type() == target.getClass() ? accessor : lookUp(target, values);
    }

    /** Gives the same as {@link Members#read}. */
    public @Nullable Object read(@Nullable Object target, Values values) {
        if (target == null) {
            return Members.UNDEFINED;
        }
        Accessor accessor = accessorOf(target, values);
        if (accessor.getter() != null && accessor.appliesTo(target, values)) {
            return accessor.get(target, values);
        }
        return accessor.map() ? fromMap((Map<?, ?>) target, values) : readOther(accessor, target, values);
    }

    private @Nullable Object readOther(Accessor accessor, Object target, Values values) {
        Property property = accessor.property();
        ClassInfo info = accessor.info();
        if (property != null && info != null && accessor.appliesTo(target, values)) {
            return property.read(target, info, values);
        }

        return target instanceof BuiltInDrop drop ? drop.member(name) : Members.read(target, name, dotted, values);
    }

    private @Nullable Object fromMap(Map<?, ?> map, Values values) {
        Object value = Maps.get(map, name);
        return value != null ? values.adapt(value) : Members.missingFromMap(map, name, dotted, values);
    }

    private Accessor lookUp(Object target, Values values) {
        Accessor accessor = second;
        if (accessor.type() == target.getClass()) {
            return accessor;
        }
        accessor = ((ClassInfo) values.typeOf(target)).accessor(name);
        if (first.info() == null) {
            first = accessor;
        } else {
            second = accessor;
        }
        return accessor;
    }
}
