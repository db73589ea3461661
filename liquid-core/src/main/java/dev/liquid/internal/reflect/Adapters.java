package dev.liquid.internal.reflect;

import dev.liquid.extensions.SafeCss;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.SafeJson;
import dev.liquid.extensions.SafeUrl;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.ObjectType.Adapter;
import dev.liquid.internal.value.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The table of Java types that are Liquid values. */
final class Adapters {
    private static final Adapter TEXT = (raw, values) -> raw.toString();
    private static final Adapter AS_IT_IS = (raw, values) -> raw;
    /** The first row that fits a class applies. */
    private static final Map<Class<?>, Adapter> TABLE = table();

    private Adapters() {}

    private static Map<Class<?>, Adapter> table() {
        Map<Class<?>, Adapter> table = new LinkedHashMap<>();
        table.put(
                SafeHtml.class,
                (raw, values) ->
                        values.escapesHtml() ? new Marked(Marked.Kind.MARKUP, raw.toString()) : raw.toString());
        table.put(
                SafeJson.class,
                (raw, values) -> values.escapes() ? new Marked(Marked.Kind.JSON, raw.toString()) : raw.toString());
        table.put(Enum.class, (raw, values) -> ((Enum<?>) raw).name());
        for (Class<?> type : List.of(
                CharSequence.class,
                SafeCss.class,
                SafeUrl.class,
                Character.class,
                UUID.class,
                URI.class,
                URL.class,
                Locale.class,
                Currency.class,
                Duration.class,
                Period.class,
                ZoneId.class)) {
            table.put(type, TEXT);
        }
        table.put(
                byte[].class,
                (raw, values) -> values.once(raw, "Decoding", () -> new String((byte[]) raw, StandardCharsets.UTF_8)));
        for (Class<?> type : List.of(Byte.class, Short.class, AtomicInteger.class, AtomicLong.class, LongAdder.class)) {
            table.put(type, (raw, values) -> ((Number) raw).longValue());
        }
        table.put(BigInteger.class, (raw, values) -> Numbers.narrow((BigInteger) raw));
        table.put(Float.class, (raw, values) -> Floats.widen((Float) raw));
        table.put(AtomicBoolean.class, (raw, values) -> ((AtomicBoolean) raw).get());
        table.put(Optional.class, (raw, values) -> values.adapt(((Optional<?>) raw).orElse(null)));
        table.put(
                OptionalInt.class,
                (raw, values) -> ((OptionalInt) raw).isPresent() ? ((OptionalInt) raw).getAsInt() : null);
        table.put(
                OptionalLong.class,
                (raw, values) -> ((OptionalLong) raw).isPresent() ? ((OptionalLong) raw).getAsLong() : null);
        table.put(
                OptionalDouble.class,
                (raw, values) -> ((OptionalDouble) raw).isPresent() ? ((OptionalDouble) raw).getAsDouble() : null);
        table.put(Date.class, (raw, values) -> Dates.ofLegacy((Date) raw));
        table.put(
                Calendar.class,
                (raw, values) -> ((Calendar) raw)
                        .toInstant()
                        .atZone(((Calendar) raw).getTimeZone().toZoneId()));
        table.put(Map.class, AS_IT_IS);
        table.put(Map.Entry.class, (raw, values) -> Maps.pair((Map.Entry<?, ?>) raw));
        table.put(Object[].class, (raw, values) -> Arrays.asList((Object[]) raw));
        // A path iterates over paths without end, and the others lead to reflection.
        table.put(Path.class, AS_IT_IS);
        for (Class<?> type : List.of(Type.class, ClassLoader.class, Module.class, Package.class, Member.class)) {
            table.put(type, (raw, values) -> null);
        }
        table.put(Iterable.class, Adapters::iterable);
        table.put(BaseStream.class, (raw, values) -> lazy(raw, ((BaseStream<?, ?>) raw)::iterator, values));
        table.put(Iterator.class, (raw, values) -> lazy(raw, () -> (Iterator<?>) raw, values));
        table.put(
                Supplier.class,
                (raw, values) -> values.once(raw, "The supplier", () -> values.adapt(((Supplier<?>) raw).get())));
        return table;
    }

    /** Whether the table has a row for the class. Then it has no members, unless it is the application's own iterable. */
    static boolean covers(Class<?> type) {
        return type.isArray()
                || JsonNodes.isNode(type)
                || TABLE.keySet().stream().anyMatch(row -> row.isAssignableFrom(type));
    }

    /** Returns null for a class whose objects are values as they are. */
    static @Nullable Adapter of(Class<?> type) {
        if (List.class.isAssignableFrom(type) && RandomAccess.class.isAssignableFrom(type)) {
            return null;
        }
        if (JsonNodes.isNode(type)) {
            return new JsonNodes(type);
        }
        for (Map.Entry<Class<?>, Adapter> row : TABLE.entrySet()) {
            if (row.getKey().isAssignableFrom(type)) {
                return row.getValue() == AS_IT_IS ? null : row.getValue();
            }
        }
        return type.isArray()
                ? (raw, values) -> new IndexedList(Array.getLength(raw), index -> Array.get(raw, index))
                : null;
    }

    static @Nullable Object iterable(Object raw, Values values) {
        return lazy(raw, ((Iterable<?>) raw)::iterator, values);
    }

    private static @Nullable Object lazy(Object raw, Supplier<Iterator<?>> opener, Values values) {
        return values.once(raw, "Iterating", () -> new LazyList(raw, opener, values));
    }
}
