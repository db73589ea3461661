package dev.liquid.internal.reflect;

import dev.liquid.internal.value.ObjectType.Adapter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adapts enum constants to their names. Each constant has a string object of its own, by which it is found again when a
 * template reads one of its members.
 */
final class EnumNames {
    private record Named(String name, Object constant) {}

    private final Map<Class<?>, String[]> namesByType = new ConcurrentHashMap<>();
    private final Map<String, List<Named>> byName = new ConcurrentHashMap<>();

    /** Spares a long text its hash. */
    private final AtomicInteger longest = new AtomicInteger();

    /** Takes an enum, or the class of a constant that has a body. */
    @SuppressWarnings("EnumOrdinal") // The array is built from the same constants.
    Adapter adapterOf(Class<?> type) {
        String[] names = namesByType.computeIfAbsent(declaringClass(type), this::register);
        return (raw, values) -> names[((Enum<?>) raw).ordinal()];
    }

    static Class<?> declaringClass(Class<?> type) {
        return type.isEnum() ? type : Objects.requireNonNull(type.getSuperclass());
    }

    private String[] register(Class<?> type) {
        Object[] constants = type.getEnumConstants();
        String[] names = new String[constants.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = new String(((Enum<?>) constants[i]).name());
            longest.accumulateAndGet(names[i].length(), Math::max);
            byName.merge(
                    names[i],
                    List.of(new Named(names[i], constants[i])),
                    (known, more) ->
                            Stream.concat(known.stream(), more.stream()).toList());
        }
        return names;
    }

    @SuppressWarnings("ReferenceEquality") // An equal string from elsewhere is no constant.
    @Nullable
    Object constantOf(String name) {
        for (Named named : name.length() > longest.get() ? List.<Named>of() : byName.getOrDefault(name, List.of())) {
            if (named.name == name) {
                return named.constant;
            }
        }
        return null;
    }
}
