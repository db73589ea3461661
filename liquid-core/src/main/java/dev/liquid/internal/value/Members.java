package dev.liquid.internal.value;

import dev.liquid.drops.Drop;
import dev.liquid.extensions.MemberResolver;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one way from a value to its members, for {@code a.b}, {@code a[b]} and filters alike. */
public final class Members {
    /** The result for a member that does not exist, as opposed to one that is nil. */
    public static final Object UNDEFINED = new Object();

    private static final int MOST_NAMES = 500;

    private Members() {}

    /**
     * Returns an adapted member or {@link #UNDEFINED}.
     *
     * @param dotted whether the key was written after a dot, where {@code size}, {@code first} and {@code last} work
     */
    public static @Nullable Object read(
            @Nullable Object target, @Nullable Object rawKey, boolean dotted, Values values) {
        if (target == null) {
            return UNDEFINED;
        }
        Object key = rawKey instanceof Marked marked ? marked.text() : rawKey;
        Object value = own(target, key, values);
        return value == UNDEFINED && key instanceof String name ? fallback(target, name, dotted, values) : value;
    }

    /** Goes on where a map had nothing under exactly this name. */
    static @Nullable Object missingFromMap(Map<?, ?> map, String name, boolean dotted, Values values) {
        Object value = Maps.getByJavaKey(map, name, values);
        return value != null ? values.adapt(value) : fallback(map, name, dotted, values);
    }

    private static @Nullable Object fallback(Object target, String name, boolean dotted, Values values) {
        Object value = UNDEFINED;
        if (dotted && isCommand(name)) {
            // A key that is present and nil wins over the command.
            value = isNilEntry(target, name, values) ? null : command(target, name, values);
        }
        return value == UNDEFINED ? resolve(target, name, values) : value;
    }

    /** Tells a nil entry of a map from a missing one, which {@link #read} leaves open to spare lazy maps the question. */
    public static boolean isNilEntry(@Nullable Object target, @Nullable Object key, Values values) {
        return key != null
                && target instanceof Map<?, ?> map
                && Maps.containsKey(map, key instanceof Marked ? key.toString() : key, values);
    }

    private static @Nullable Object own(Object target, @Nullable Object key, Values values) {
        if (target instanceof BuiltInDrop drop) {
            return drop instanceof Property.Keyed keyed
                    ? keyed.at(key)
                    : key instanceof String name ? drop.member(name) : UNDEFINED;
        }
        if (target instanceof ProxiedDrop drop) {
            return ofObject(drop.target(), drop.shape(), key, values);
        }
        if (target instanceof LazyList list && !Numbers.isInteger(key)) {
            return ofObject(list.source(), values.shapes.of(list.source().getClass()), key, values);
        }
        if (target instanceof Map<?, ?> map) {
            Object value = key == null ? null : Maps.find(map, key, values);
            return value == null ? UNDEFINED : values.adapt(value);
        }
        if (target instanceof List<?> list) {
            return key != null && Numbers.isInteger(key)
                    ? element(list, Numbers.saturate((Number) key), values)
                    : UNDEFINED;
        }
        return ofObject(target, values.shapes.of(target.getClass()), key, values);
    }

    private static @Nullable Object ofObject(Object target, Shape shape, @Nullable Object key, Values values) {
        Property property = shape.shows(values) ? shape.members.get(key instanceof String name ? name : "") : null;
        if (property != null) {
            return property.read(target, shape, values);
        }
        if (!(target instanceof Drop drop) || !(key instanceof String || key instanceof Number)) {
            return UNDEFINED;
        }
        String name = Printing.text(key, values);
        Supplier<@Nullable Object> ask =
                () -> call(shape.type.getSimpleName() + ".get()", () -> drop.get(name, values), values);
        return shape.cacheable
                ? values.memoOf(drop, shape).byKey(DropMemo.DYNAMIC, name, name.length(), values, ask)
                : ask.get();
    }

    private static @Nullable Object resolve(Object target, String name, Values values) {
        MemberResolver resolver = values.shapes.resolver;
        if (resolver == null
                || target instanceof BuiltInDrop
                || target instanceof IntRange
                || isNilEntry(target, name, values)) {
            return UNDEFINED;
        }
        Object exported = Objects.requireNonNull(Exports.of(target, values));
        return Objects.requireNonNullElse(
                call("The member resolver", () -> resolver.resolve(exported, name, values), values), UNDEFINED);
    }

    private static @Nullable Object call(String culprit, Supplier<@Nullable Object> code, Values values) {
        Object result;
        try {
            result = code.get();
        } catch (RuntimeException e) {
            throw Fault.thrownBy(culprit, e);
        }
        values.budget().checkClock();
        return values.adapt(result);
    }

    private static @Nullable Object element(List<?> list, long index, Values values) {
        long position = index < 0 ? index + list.size() : index;
        boolean inside =
                position >= 0 && position < Integer.MAX_VALUE && LazyList.sizeUpTo(list, position + 1) > position;
        return inside ? values.adapt(list.get((int) position)) : null;
    }

    private static boolean isCommand(String name) {
        return name.equals("size") || name.equals("first") || name.equals("last");
    }

    /** Returns {@code size}, {@code first} or {@code last}, or {@link #UNDEFINED} for a value that has none. */
    public static @Nullable Object command(@Nullable Object target, String name, Values values) {
        return switch (name) {
            case "size" -> size(target, values);
            case "first" -> first(target, values);
            default -> last(target, values);
        };
    }

    private static Object size(@Nullable Object target, Values values) {
        if (target instanceof String || target instanceof Marked) {
            values.budget().work(Weight.of(target));
            return Strings.length(target.toString());
        }
        if (target instanceof List<?> list) {
            return list.size();
        }
        if (target instanceof Map<?, ?> map) {
            return map.size();
        }
        if (target instanceof IntRange range) {
            return range.length();
        }
        // Ruby gives the bytes of an integer's representation.
        if (target instanceof BigInteger integer) {
            return (integer.abs().bitLength() + Byte.SIZE - 1) / Byte.SIZE;
        }
        return Numbers.isInteger(target) ? (Object) Long.BYTES : UNDEFINED;
    }

    private static @Nullable Object first(@Nullable Object target, Values values) {
        if (target instanceof String || target instanceof Marked) {
            return Strings.first(target.toString());
        }
        if (target instanceof List<?> list) {
            return element(list, 0, values);
        }
        if (target instanceof Map<?, ?> map) {
            return map.isEmpty() ? null : Maps.pair(map.entrySet().iterator().next());
        }
        return target instanceof IntRange range ? (Object) range.from() : UNDEFINED;
    }

    private static @Nullable Object last(@Nullable Object target, Values values) {
        if (target instanceof String || target instanceof Marked) {
            return Strings.last(target.toString());
        }
        if (target instanceof List<?> list) {
            return element(list, -1, values);
        }
        return target instanceof IntRange range ? (Object) range.to() : UNDEFINED;
    }

    /** Whether a value is an object that filters can ask for a property. */
    public static boolean hasProperties(@Nullable Object value, Values values) {
        if (value instanceof Map<?, ?> || value instanceof BuiltInDrop || value instanceof ProxiedDrop) {
            return true;
        }
        return value != null
                && !(value instanceof String
                        || value instanceof Marked
                        || value instanceof Number
                        || value instanceof Boolean
                        || value instanceof IntRange
                        || value instanceof TemporalAccessor
                        || (value instanceof List<?> && !isIterableObject(value, values)));
    }

    /** Whether a value is a list and yet an object with members of its own, which flattening keeps whole. */
    public static boolean isIterableObject(@Nullable Object value, Values values) {
        return value instanceof LazyList list
                && values.shapes.of(list.source().getClass()).hasMembers();
    }

    /** Returns the names of the members that a template may read, for "did you mean". */
    public static List<String> names(@Nullable Object target, Values values) {
        if (Comparisons.isText(target) || (target instanceof List<?> && !isIterableObject(target, values))) {
            return List.of("size", "first", "last");
        }
        if (target instanceof Map<?, ?> map) {
            return !Maps.holdsItsKeys(map)
                    ? List.of()
                    : map.keySet().stream()
                            .limit(MOST_NAMES)
                            .filter(String.class::isInstance)
                            .map(String.class::cast)
                            .toList();
        }
        Shape shape = shapeOf(target, values);
        return shape == null ? List.of() : shape.visibleNames(values);
    }

    /** Returns the members that need no key, for writing an object out whole. Null if it shows none. */
    public static @Nullable List<String> listedNames(Object target, Values values) {
        Shape shape = Objects.requireNonNull(shapeOf(target, values));
        List<String> names = shape.visibleNames(values).stream()
                .filter(name -> !Objects.requireNonNull(shape.members.get(name)).takesKey())
                .toList();
        return names.isEmpty() ? null : names;
    }

    private static @Nullable Shape shapeOf(@Nullable Object target, Values values) {
        if (target instanceof ProxiedDrop drop) {
            return drop.shape();
        }
        return target == null
                ? null
                : values.shapes.of((target instanceof LazyList list ? list.source() : target).getClass());
    }
}
