package dev.liquid.internal.value;

import dev.liquid.internal.text.Fault;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Java maps as hashes. A map is asked for as little as possible, since it may load its entries lazily. */
public final class Maps {
    private Maps() {}

    public static List<@Nullable Object> pair(Map.Entry<?, ?> entry) {
        return new Pair(entry.getKey(), entry.getValue(), null);
    }

    /** An entry that the application handed over also has {@code key} and {@code value}. A pair of a loop over a hash has not. */
    public static List<@Nullable Object> entry(Map.Entry<?, ?> entry) {
        return new Pair(entry.getKey(), entry.getValue(), entry);
    }

    public static boolean isPair(List<?> list) {
        return list instanceof Pair;
    }

    /** An entry as an array. It is a class of its own so that {@link Weight} sees the value that it keeps alive. */
    static final class Pair extends AbstractList<@Nullable Object> implements RandomAccess, Originals.View {
        private final @Nullable Object key;
        private final @Nullable Object value;
        private final @Nullable Object entry;

        private Pair(@Nullable Object key, @Nullable Object value, @Nullable Object entry) {
            this.key = key;
            this.value = value;
            this.entry = entry;
        }

        @Override
        public @Nullable Object original() {
            return entry;
        }

        @Override
        public @Nullable Object get(int index) {
            return Objects.checkIndex(index, 2) == 0 ? key : value;
        }

        @Override
        public int size() {
            return 2;
        }
    }

    /** Returns the value under exactly this key, not yet adapted, or null. */
    public static @Nullable Object get(Map<?, ?> map, Object key) {
        try {
            return map.get(key);
        } catch (ClassCastException keysAreOfAnotherType) {
            return null;
        } catch (RuntimeException e) {
            throw Fault.thrownBy("Reading a key of the map", e);
        }
    }

    /** As {@link #get}, but also finds the key that a template sees as this one, such as an enum by its name. */
    static @Nullable Object find(Map<?, ?> map, Object key, Values values) {
        Object value = get(map, key);
        return value != null ? value : getByJavaKey(map, key, values);
    }

    static @Nullable Object getByJavaKey(Map<?, ?> map, Object key, Values values) {
        Object javaKey = javaKey(map, key, values);
        return javaKey == null ? null : get(map, javaKey);
    }

    public static boolean containsKey(Map<?, ?> map, Object key, Values values) {
        try {
            if (map.containsKey(key)) {
                return true;
            }
        } catch (ClassCastException keysAreOfAnotherType) {
            // The key may still be there under its own type.
        }
        Object javaKey = javaKey(map, key, values);
        return javaKey != null && map.containsKey(javaKey);
    }

    private static @Nullable Object javaKey(Map<?, ?> map, Object key, Values values) {
        if (key instanceof Long || key instanceof Integer) {
            long number = ((Number) key).longValue();
            Object other =
                    key instanceof Integer ? (Object) number : number == (int) number ? (Object) (int) number : null;
            if (other != null && get(map, other) != null) {
                return other;
            }
        }
        if (!holdsItsKeys(map) || map.isEmpty()) {
            return null;
        }
        if (map.keySet().iterator().next() instanceof String) {
            return Comparisons.isId(key, values) ? Printing.text(key, values) : null;
        }
        for (Object candidate : map.keySet()) {

            if (candidate != null && Comparisons.identical(values.adaptItem(candidate), key, values)) {
                return candidate;
            }
        }
        return null;
    }

    /** Whether a map is known to have all its keys at hand, and so may be searched. */
    public static boolean holdsItsKeys(Map<?, ?> map) {
        Class<?> type = map.getClass();
        return map instanceof HashMap<?, ?>
                || type.getClassLoader() == null
                || type.getName().startsWith("com.google.common.")
                || type.getName().startsWith("org.hibernate.");
    }
}
