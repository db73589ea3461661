package dev.liquid.internal.value;

import dev.liquid.internal.text.Fault;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Java objects that an adapted value stands for. This is how {@code status.label} works although the status is a
 * string, and how a filter gets a {@code JsonNode} although the template has a hash.
 *
 * <p>Values are told apart by identity. So they stay plain strings and numbers, and no other code has to know of this.
 */
public final class Originals {

    /** A list or hash that reads from another object, and so needs no entry here. */
    public interface View {
        @Nullable
        Object original();
    }

    private final Values values;
    /** Holds the values weakly, so that an export of a million ids keeps none of them. */
    private @Nullable Map<Key, List<Object>> byValue;

    private @Nullable ReferenceQueue<Object> collected;

    Originals(Values values) {
        this.values = values;
    }

    /** Returns a value that is equal to {@code adapted} and stands for {@code original}. */
    public @Nullable Object remember(Object original, @Nullable Object adapted) {
        if (adapted == null || adapted == original) {
            return adapted;
        }
        List<Object> known = of(adapted);
        if (!known.isEmpty() && known.get(0) == original) {
            return adapted;
        }
        // A value that cannot be copied may stand for many objects. Two different ones of a class are enough to notice
        // that.
        List<Object> originals = new ArrayList<>(List.of(original));
        for (Object other : known) {
            if (originals.stream()
                                    .filter(each -> each.getClass() == other.getClass())
                                    .count()
                            < 2
                    && !originals.contains(other)) {
                originals.add(other);
            }
        }
        Object value = copy(adapted);
        if (byValue == null || collected == null) {
            byValue = new HashMap<>();
            collected = new ReferenceQueue<>();
        }
        for (Object key = collected.poll(); key != null; key = collected.poll()) {
            byValue.remove(key);
        }
        byValue.put(new Key(value, collected), originals);
        return value;
    }

    /** The JDK shares the objects of small numbers and of constants, so each original gets an object of its own. */
    @SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
    private static Object copy(Object value) {
        if (value instanceof String text) {
            return new String(text);
        }
        if (value instanceof BigDecimal decimal) {
            return new BigDecimal(decimal.unscaledValue(), decimal.scale());
        }
        if (value instanceof Long number) {
            return new Long(number);
        }
        if (value instanceof Integer number) {
            return new Integer(number);
        }
        if (value instanceof Double number) {
            return new Double(number);
        }
        return value instanceof Boolean truth ? new Boolean(truth) : value;
    }

    /** Returns the objects behind a value, the one that entered the render first. Mostly there are none. */
    public List<Object> of(@Nullable Object value) {
        List<Object> remembered = byValue == null || value == null ? null : byValue.get(new Key(value, null));
        if (remembered != null) {
            return remembered;
        }
        Object original = value instanceof String name
                ? values.types.constantOf(name)
                : value instanceof View view ? view.original() : null;
        return original == null ? List.of() : List.of(original);
    }

    /** Returns the first object behind a value that passes a test, or null. */
    public @Nullable Object find(@Nullable Object value, Predicate<Object> test) {
        Object found = null;
        for (Object original : of(value)) {
            if (found != null && original.getClass() == found.getClass() && !original.equals(found)) {
                throw Fault.of(
                        "The adapter for " + found.getClass().getSimpleName()
                                + " gave one object for two different values, so the original is not known. Return a new object for each.");
            }
            if (found == null && test.test(original)) {
                found = original;
            }
        }
        return found;
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object value, @Nullable ReferenceQueue<Object> queue) {
            super(value, queue);
            hash = System.identityHashCode(value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object value = get();
            return other == this || (value != null && other instanceof Key key && key.refersTo(value));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
