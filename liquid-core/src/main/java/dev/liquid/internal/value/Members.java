package dev.liquid.internal.value;

import dev.liquid.extensions.MemberResolver;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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

    /** Continues {@link #read} for a map that has no value under exactly this name. */
    public static @Nullable Object missingFromMap(Map<?, ?> map, String name, boolean dotted, Values values) {
        Object value = Maps.getByJavaKey(map, name, values);
        return value != null ? values.adapt(value) : fallback(map, name, dotted, values);
    }

    private static @Nullable Object fallback(Object target, String name, boolean dotted, Values values) {
        // An enum's own getSize() wins over the size of its name. A list or hash keeps its size.
        boolean container = target instanceof Map<?, ?> || target instanceof List<?>;
        Object value = container ? UNDEFINED : ofOriginal(target, name, values);
        if (value == UNDEFINED && dotted && isCommand(name)) {
            // A key that is present and nil wins over the command.
            value = isNilEntry(target, name, values) ? null : command(target, name, values);
        }
        if (value == UNDEFINED && container) {
            value = ofContainer(target, name, values);
        }
        return value == UNDEFINED ? resolve(target, name, values) : value;
    }

    /** Reads a member of the Java object that a value was adapted from. */
    private static @Nullable Object ofOriginal(Object value, String name, Values values) {
        Originals originals = values.originals();
        Object owner = originals.of(value).isEmpty()
                ? null
                : originals.find(value, original -> values.typeOf(original).showsWhenAdapted(name, values));
        return owner == null ? UNDEFINED : values.typeOf(owner).read(owner, name, values);
    }

    /** The class of a list or map can have members too, by {@code @LiquidMember}. */
    private static @Nullable Object ofContainer(Object container, String name, Values values) {
        ObjectType type = values.typeOf(container);
        return type.showsWhenAdapted(name, values) && !isNilEntry(container, name, values)
                ? type.read(container, name, values)
                : ofOriginal(container, name, values);
    }

    /** Reads a member that a string, number or date has from Java, such as an enum's label. Mostly {@link #UNDEFINED}. */
    public static @Nullable Object ofScalar(Object scalar, String name, Values values) {
        Object value = values.typeOf(scalar).read(scalar, name, values);
        return value == UNDEFINED ? ofOriginal(scalar, name, values) : value;
    }

    /** Whether a map has the key with a nil value. {@link #read} does not ask that, because a lazy map may be slow to answer. */
    public static boolean isNilEntry(@Nullable Object target, @Nullable Object key, Values values) {
        return key != null
                && target instanceof Map<?, ?> map
                && Maps.containsKey(map, key instanceof Marked ? key.toString() : key, values);
    }

    private static @Nullable Object own(Object target, @Nullable Object key, Values values) {
        if (target instanceof BuiltInDrop drop) {
            return drop.at(key);
        }
        if (target instanceof Proxied drop) {
            return drop.type().read(drop.target(), key, values);
        }
        if (target instanceof LazyList list && !Numbers.isInteger(key)) {
            return values.typeOf(list.source()).read(list.source(), key, values);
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
        return values.typeOf(target).read(target, key, values);
    }

    private static @Nullable Object resolve(Object target, String name, Values values) {
        MemberResolver resolver = values.types.resolver();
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

    /** Calls the application's code and adapts its result. */
    public static @Nullable Object call(String culprit, Supplier<@Nullable Object> code, Values values) {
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
            return Strings.length(Printing.scan(target, values.budget()));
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

    /** Returns one character of a text. It is data, and stays sealed if the text is. */
    public static CharSequence character(Object text, UnaryOperator<String> choice, Values values) {
        int reads = values.sealedReads();
        return values.derived(choice.apply(Printing.text(text, values)), reads);
    }

    private static @Nullable Object first(@Nullable Object target, Values values) {
        if (target instanceof String || target instanceof Marked) {
            return character(target, Strings::first, values);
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
            return character(target, Strings::last, values);
        }
        if (target instanceof List<?> list) {
            return element(list, -1, values);
        }
        return target instanceof IntRange range ? (Object) range.to() : UNDEFINED;
    }

    /** Whether a value is an object that filters can ask for a property. */
    public static boolean hasProperties(@Nullable Object value, Values values) {
        if (value instanceof Map<?, ?> || value instanceof BuiltInDrop || value instanceof Proxied) {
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
                ? values.typeOf(list.source()).hasMembers()
                : value instanceof Maps.Pair pair && pair.original() != null;
    }

    /** Returns the names of the members that a template may read, for "did you mean". */
    public static List<String> names(@Nullable Object target, Values values) {
        List<String> names = new ArrayList<>(ownNames(target, values));
        for (Object original : values.originals().of(target)) {
            ObjectType type = values.typeOf(original);
            type.names(values).stream()
                    .filter(name -> type.showsWhenAdapted(name, values))
                    .forEach(names::add);
        }
        return names;
    }

    private static List<String> ownNames(@Nullable Object target, Values values) {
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
        ObjectType type = typeOf(target, values);
        return type == null ? List.of() : type.names(values);
    }

    static @Nullable ObjectType typeOf(@Nullable Object target, Values values) {
        if (target instanceof Proxied drop) {
            return drop.type();
        }
        return target == null ? null : values.typeOf(target instanceof LazyList list ? list.source() : target);
    }
}
