package dev.liquid.internal.adapters;

import dev.liquid.extensions.SafeCss;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.SafeJson;
import dev.liquid.extensions.SafeUrl;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.Floats;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.RandomAccess;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The JDK's types that are Liquid values. The first rule that fits a class applies. */
public final class Adapters {
    private static final List<Class<?>> TEXTS = List.of(
            CharSequence.class,
            Character.class,
            UUID.class,
            URI.class,
            URL.class,
            Locale.class,
            Currency.class,
            Duration.class,
            Period.class,
            ZoneId.class);
    private static final List<Class<?>> PLAIN_NUMBERS =
            List.of(Integer.class, Long.class, Double.class, BigDecimal.class);
    private static final List<Class<?>> INTEGERS =
            List.of(Byte.class, Short.class, AtomicInteger.class, AtomicLong.class, LongAdder.class);
    private static final List<Class<?>> REFLECTION =
            List.of(Type.class, ClassLoader.class, Module.class, Package.class, Member.class);

    private Adapters() {}

    /** Returns the conversion of a class that is no enum and no drop. */
    public static Conversion of(Class<?> type, Set<Class<?>> hierarchy) {
        if (type == String.class || type == Boolean.class) {
            return Conversion.to(type == String.class ? ValueKind.TEXT : ValueKind.BOOLEAN, null);
        }
        if (hierarchy.contains(List.class) && hierarchy.contains(RandomAccess.class)) {
            return Conversion.to(ValueKind.LIST, null);
        }
        Conversion conversion = Libraries.conversionOf(hierarchy);
        if (conversion == null) {
            conversion = hierarchy.contains(Number.class) ? number(type, hierarchy) : scalar(type, hierarchy);
        }
        return conversion != null ? conversion : container(type, hierarchy);
    }

    private static Conversion number(Class<?> type, Set<Class<?>> hierarchy) {
        if (!Collections.disjoint(hierarchy, PLAIN_NUMBERS)) {
            return Conversion.to(ValueKind.NUMBER, null);
        }
        if (!Collections.disjoint(hierarchy, INTEGERS)) {
            return Conversion.to(ValueKind.NUMBER, (raw, values) -> ((Number) raw).longValue());
        }
        if (hierarchy.contains(BigInteger.class)) {
            return Conversion.to(ValueKind.NUMBER, (raw, values) -> Numbers.narrow((BigInteger) raw));
        }
        return type == Float.class
                ? Conversion.to(ValueKind.NUMBER, (raw, values) -> Floats.widen((Float) raw))
                : Conversion.withMembers(ValueKind.NUMBER, OtherNumbers::adapt);
    }

    private static @Nullable Conversion scalar(Class<?> type, Set<Class<?>> hierarchy) {
        if (type == SafeHtml.class) {
            return Conversion.to(
                    ValueKind.TEXT,
                    (raw, values) -> values.escapesHtml() ? Exports.imported((SafeHtml) raw) : raw.toString());
        }
        if (type == SafeJson.class || type == SafeCss.class || type == SafeUrl.class) {
            Mark.Kind kind =
                    type == SafeJson.class ? Mark.Kind.JSON : type == SafeCss.class ? Mark.Kind.CSS : Mark.Kind.URL;
            return Conversion.to(
                    ValueKind.TEXT,
                    (raw, values) -> values.escapes() ? new Marked(kind, raw.toString()) : raw.toString());
        }
        if (!Collections.disjoint(hierarchy, TEXTS)) {
            return Conversion.to(ValueKind.TEXT, Adapters::text);
        }
        if (type == byte[].class) {
            return Conversion.to(
                    ValueKind.TEXT,
                    (raw, values) ->
                            values.once(raw, "Decoding", () -> new String((byte[]) raw, StandardCharsets.UTF_8)));
        }
        if (hierarchy.contains(AtomicBoolean.class)) {
            return Conversion.to(ValueKind.BOOLEAN, (raw, values) -> ((AtomicBoolean) raw).get());
        }
        if (type == Optional.class) {
            return Conversion.to(ValueKind.ANY, (raw, values) -> values.adapt(((Optional<?>) raw).orElse(null)));
        }
        if (type == OptionalInt.class || type == OptionalLong.class || type == OptionalDouble.class) {
            return Conversion.to(ValueKind.NUMBER, (raw, values) -> optionalNumber(raw));
        }
        if (hierarchy.contains(Date.class)) {
            return Conversion.to(ValueKind.DATE, (raw, values) -> Dates.ofLegacy((Date) raw));
        }
        if (hierarchy.contains(Calendar.class)) {
            return Conversion.to(
                    ValueKind.DATE,
                    (raw, values) -> ((Calendar) raw)
                            .toInstant()
                            .atZone(((Calendar) raw).getTimeZone().toZoneId()));
        }
        return hierarchy.contains(TemporalAccessor.class) && Dates.isDateType(type)
                ? Conversion.to(ValueKind.DATE, null)
                : null;
    }

    private static @Nullable Object optionalNumber(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        return ((OptionalDouble) optional).isPresent() ? ((OptionalDouble) optional).getAsDouble() : null;
    }

    private static Conversion container(Class<?> type, Set<Class<?>> hierarchy) {
        if (hierarchy.contains(Map.class)) {
            return Conversion.to(ValueKind.MAP, null);
        }
        if (hierarchy.contains(Map.Entry.class)) {
            return Conversion.to(ValueKind.LIST, (raw, values) -> Maps.entry((Map.Entry<?, ?>) raw));
        }
        if (type.isArray()) {
            return Conversion.to(
                    ValueKind.LIST,
                    type.getComponentType().isPrimitive()
                            ? (raw, values) ->
                                    new IndexedList(raw, Array.getLength(raw), index -> Array.get(raw, index))
                            : (raw, values) -> Arrays.asList((Object[]) raw));
        }
        if (hierarchy.contains(Path.class)) {
            // A path iterates over paths, without end.
            return Conversion.to(ValueKind.OBJECT, null);
        }
        if (!Collections.disjoint(hierarchy, REFLECTION)) {
            return Conversion.to(ValueKind.NIL, (raw, values) -> null);
        }
        if (hierarchy.contains(Iterable.class)) {
            return new Conversion(ValueKind.LIST, Adapters::iterable, !hierarchy.contains(Collection.class));
        }
        if (hierarchy.contains(BaseStream.class)) {
            return Conversion.to(
                    ValueKind.LIST, (raw, values) -> lazy(raw, ((BaseStream<?, ?>) raw)::iterator, values));
        }
        if (hierarchy.contains(Iterator.class)) {
            return Conversion.to(ValueKind.LIST, (raw, values) -> lazy(raw, () -> (Iterator<?>) raw, values));
        }
        return hierarchy.contains(Supplier.class)
                ? Conversion.to(
                        ValueKind.ANY,
                        (raw, values) ->
                                values.once(raw, "The supplier", () -> values.adapt(((Supplier<?>) raw).get())))
                : Conversion.OBJECT;
    }

    static Object text(Object raw, Values values) {
        return raw.toString();
    }

    public static @Nullable Object iterable(Object raw, Values values) {
        return lazy(raw, ((Iterable<?>) raw)::iterator, values);
    }

    static @Nullable Object lazy(Object raw, Supplier<Iterator<?>> opener, Values values) {
        return values.once(raw, "Iterating", () -> new LazyList(raw, opener, values));
    }
}
