package dev.liquid.internal.value;

import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns values into the parameter types of an application's filters and drops. */
public final class Conversions {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");
    private static final Map<Class<?>, Function<String, Object>> FROM_TEXT = Map.of(
            UUID.class,
            UUID::fromString,
            URI.class,
            URI::create,
            Currency.class,
            Currency::getInstance,
            ZoneId.class,
            ZoneId::of,
            Duration.class,
            Duration::parse,
            Period.class,
            Period::parse,
            Locale.class,
            Conversions::locale);
    private static final Map<Class<?>, Function<BigDecimal, Object>> FROM_DECIMAL = Map.of(
            Integer.class,
            BigDecimal::intValueExact,
            Long.class,
            BigDecimal::longValueExact,
            Short.class,
            BigDecimal::shortValueExact,
            Byte.class,
            BigDecimal::byteValueExact,
            BigInteger.class,
            BigDecimal::toBigIntegerExact,
            Double.class,
            BigDecimal::doubleValue,
            Float.class,
            BigDecimal::floatValue,
            BigDecimal.class,
            decimal -> decimal,
            Number.class,
            decimal -> decimal);
    private static final Map<Class<?>, Function<ZonedDateTime, Object>> FROM_DATE = Map.of(
            ZonedDateTime.class,
            date -> date,
            OffsetDateTime.class,
            ZonedDateTime::toOffsetDateTime,
            Instant.class,
            ZonedDateTime::toInstant,
            LocalDate.class,
            ZonedDateTime::toLocalDate,
            LocalDateTime.class,
            ZonedDateTime::toLocalDateTime,
            LocalTime.class,
            ZonedDateTime::toLocalTime,
            YearMonth.class,
            YearMonth::from,
            Year.class,
            Year::from,
            Date.class,
            date -> Date.from(date.toInstant()),
            TemporalAccessor.class,
            date -> date);

    private static final Set<Class<?>> OTHER_TARGETS = Set.of(
            Object.class,
            String.class,
            CharSequence.class,
            SafeHtml.class,
            Boolean.class,
            Character.class,
            Optional.class,
            List.class,
            Collection.class,
            Iterable.class,
            Set.class,
            Map.class);

    private Conversions() {}

    /** Whether any value of the right kind can be converted to this type, so that its original is not needed. */
    public static boolean creates(Class<?> type) {
        return type.isPrimitive()
                || type.isEnum()
                || FROM_TEXT.containsKey(type)
                || FROM_DECIMAL.containsKey(type)
                || FROM_DATE.containsKey(type)
                || OTHER_TARGETS.contains(type);
    }

    private static CharSequence text(@Nullable Object value, Values values) {
        return value instanceof Marked marked ? Exports.text(marked, values) : Printing.text(value, values);
    }

    /** Converts an adapted value, or throws a fault that says what was expected. */
    public static @Nullable Object to(Type type, @Nullable Object value, Values values) {
        Class<?> raw = rawClass(type);
        if (raw == String.class) {
            return text(value, values).toString();
        }
        if (raw == Object.class) {
            return Exports.of(value, values);
        }
        if (raw == Optional.class) {
            return value == null ? Optional.empty() : Optional.ofNullable(to(argument(type), value, values));
        }
        if (raw == CharSequence.class || raw == SafeHtml.class) {
            CharSequence text = text(value, values);
            return raw == SafeHtml.class ? SafeHtml.escape(text) : text;
        }
        if (raw == boolean.class || raw == Boolean.class) {
            return Comparisons.isTruthy(value);
        }
        if (raw == byte[].class) {
            return text(value, values).toString().getBytes(StandardCharsets.UTF_8);
        }
        if (raw.isArray()
                || raw == List.class
                || raw == Collection.class
                || raw == Iterable.class
                || raw == Set.class) {
            return toItems(type, raw, value, values);
        }
        if (raw == Map.class && value instanceof Map<?, ?> map && type instanceof ParameterizedType generic) {
            return toEntries(generic.getActualTypeArguments(), map, values);
        }
        if (value == null) {
            return raw.isPrimitive() ? Array.get(Array.newInstance(raw, 1), 0) : null;
        }
        return toScalar(raw.isPrimitive() ? MethodType.methodType(raw).wrap().returnType() : raw, value, values);
    }

    private static Object toScalar(Class<?> type, Object value, Values values) {
        Object exported = Exports.of(value, values);
        if (exported != null && type.isInstance(exported)) {
            return exported;
        }
        Object original = values.originals().find(value, type::isInstance);
        if (original != null) {
            return original;
        }
        Object converted;
        try {
            converted = convert(type, value, values);
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException unfit) {
            converted = null;
        }
        if (converted == null) {
            boolean outOfRange = Numbers.isInteger(value) && FROM_DECIMAL.containsKey(type);
            throw Fault.of("expected " + (outOfRange ? "an integer closer to 0" : describe(type)) + ", but got "
                    + Printing.describe(value));
        }
        return converted;
    }

    private static @Nullable Object convert(Class<?> type, Object value, Values values) {
        Function<BigDecimal, Object> fromDecimal = FROM_DECIMAL.get(type);
        if (fromDecimal != null) {
            BigDecimal decimal = decimal(value, values);
            return decimal == null ? null : fromDecimal.apply(decimal);
        }
        Function<ZonedDateTime, Object> fromDate = FROM_DATE.get(type);
        if (fromDate != null) {
            ZonedDateTime date = Dates.read(value, values);
            return date == null ? null : fromDate.apply(date);
        }
        if (!Comparisons.isText(value)) {
            return null;
        }
        String text = value.toString();
        if (type.isEnum()) {
            return constants(type)
                    .filter(constant -> constant.name().equals(text))
                    .findFirst()
                    .or(() -> constants(type)
                            .filter(constant -> constant.name().equalsIgnoreCase(text))
                            .findFirst())
                    .orElse(null);
        }
        if (type == Character.class) {
            return text.length() == 1 ? text.charAt(0) : null;
        }
        Function<String, Object> fromText = FROM_TEXT.get(type);
        return fromText == null ? null : fromText.apply(text);
    }

    private static @Nullable BigDecimal decimal(Object value, Values values) {
        if (Numbers.isNumber(value)) {
            return Arithmetic.isFinite((Number) value) ? Arithmetic.written((Number) value, values.budget()) : null;
        }
        String text = Comparisons.isText(value) ? Strings.strip(value.toString()) : "";
        if (!NUMBER.matcher(text).matches()) {
            return null;
        }
        values.budget().checkDigits(text.length());
        return new BigDecimal(text);
    }

    /** A single value counts as an array of one, as it does for the built-in filters. */
    private static Object toItems(Type type, Class<?> raw, @Nullable Object value, Values values) {
        Object listed = value instanceof IntRange ? Exports.of(value, values) : value;
        List<?> source = listed instanceof List<?> list ? list : listed == null ? List.of() : List.of(listed);
        Type itemType = raw.isArray() ? raw.getComponentType() : argument(type);
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : source) {

            items.add(to(itemType, values.adaptItem(item), values));
        }
        return raw.isArray()
                ? array(raw.getComponentType(), items)
                : raw == Set.class ? new LinkedHashSet<>(items) : items;
    }

    /** A map whose values may be anything is passed as it is, since it may load its entries lazily. */
    private static Map<?, ?> toEntries(Type[] keyAndValue, Map<?, ?> map, Values values) {
        if (rawClass(keyAndValue[1]) == Object.class) {
            return map;
        }
        Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {

            entries.put(
                    to(keyAndValue[0], values.adaptItem(entry.getKey()), values),
                    to(keyAndValue[1], values.adapt(entry.getValue()), values));
        }
        return entries;
    }

    /** Reads a language tag, or what {@code Locale} prints, which has the script last: {@code zh_TW_#Hant}. */
    private static Locale locale(String text) {
        return Locale.forLanguageTag(text.replaceFirst("^([a-z]+)_([A-Z0-9]*)_#([A-Z][a-z]{3})", "$1_$3_$2")
                .replace('_', '-'));
    }

    public static Object array(Class<?> itemType, List<@Nullable Object> items) {
        Object array = Array.newInstance(itemType, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    private static Stream<Enum<?>> constants(Class<?> type) {
        return Arrays.stream(type.getEnumConstants()).map(constant -> (Enum<?>) constant);
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + constants(type).map(Enum::name).collect(Collectors.joining(", "));
        }
        if (FROM_DECIMAL.containsKey(type)) {
            boolean whole =
                    type != Double.class && type != Float.class && type != BigDecimal.class && type != Number.class;
            return whole ? "an integer" : "a number";
        }
        return FROM_DATE.containsKey(type)
                ? "a date"
                : Map.class.isAssignableFrom(type) ? "a hash" : "a " + type.getSimpleName();
    }

    private static Type argument(Type type) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : Object.class;
    }

    public static Class<?> rawClass(Type type) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        if (type instanceof WildcardType wildcard) {
            return rawClass(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof java.lang.reflect.TypeVariable<?> variable) {
            return rawClass(variable.getBounds()[0]);
        }
        return type instanceof java.lang.reflect.GenericArrayType array
                ? rawClass(array.getGenericComponentType()).arrayType()
                : (Class<?>) type;
    }
}
