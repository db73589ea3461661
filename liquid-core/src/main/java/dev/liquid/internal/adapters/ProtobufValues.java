package dev.liquid.internal.adapters;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.ObjectType.Adapter;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Protobuf's well-known types, which stand for plain values as they do in its JSON form. */
final class ProtobufValues {
    /** Every integer below this is exact in a double. */
    private static final double EXACT = 0x1p53;

    private ProtobufValues() {}

    /** A message and its builder share an interface. */
    static @Nullable Conversion conversionOf(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "TimestampOrBuilder" -> time(type, ValueKind.DATE, Instant::ofEpochSecond);
            case "DurationOrBuilder" ->
                time(
                        type,
                        ValueKind.TEXT,
                        (seconds, nanos) -> Duration.ofSeconds(seconds, nanos).toString());
            case "StringValueOrBuilder", "BytesValueOrBuilder" ->
                Conversion.withMembers(ValueKind.TEXT, getter(type, "getValue"));
            case "BoolValueOrBuilder" -> Conversion.withMembers(ValueKind.BOOLEAN, getter(type, "getValue"));
            case "Int32ValueOrBuilder", "Int64ValueOrBuilder", "FloatValueOrBuilder", "DoubleValueOrBuilder" ->
                Conversion.withMembers(ValueKind.NUMBER, getter(type, "getValue"));
            case "UInt32ValueOrBuilder", "UInt64ValueOrBuilder" -> unsignedWrapper(LibraryMethod.of(type, "getValue"));
            case "StructOrBuilder" -> Conversion.to(ValueKind.JSON, getter(type, "getFieldsMap"));
            case "ListValueOrBuilder" -> Conversion.to(ValueKind.JSON, getter(type, "getValuesList"));
            case "ValueOrBuilder" -> jsonValue(type);
            case "ByteString" -> bytes(LibraryMethod.of(type, "toStringUtf8"));
            default -> null;
        };
    }

    private static Adapter getter(Class<?> type, String name) {
        LibraryMethod getter = LibraryMethod.of(type, name);
        return (raw, values) -> values.adapt(getter.get(raw));
    }

    private static Conversion time(Class<?> type, ValueKind kind, BiFunction<Long, Long, Object> create) {
        LibraryMethod seconds = LibraryMethod.of(type, "getSeconds");
        LibraryMethod nanos = LibraryMethod.of(type, "getNanos");
        return Conversion.withMembers(kind, (raw, values) -> {
            try {
                return create.apply(seconds.number(raw), nanos.number(raw));
            } catch (DateTimeException | ArithmeticException e) {
                throw Fault.thrownBy("Reading the " + raw.getClass().getSimpleName(), e);
            }
        });
    }

    private static Conversion unsignedWrapper(LibraryMethod value) {
        return Conversion.withMembers(ValueKind.NUMBER, (raw, values) -> Numbers.unsigned((Number) value.get(raw)));
    }

    private static Conversion bytes(LibraryMethod text) {
        return Conversion.to(ValueKind.TEXT, (raw, values) -> values.once(raw, "Decoding", () -> text.get(raw)));
    }

    private static Conversion jsonValue(Class<?> type) {
        LibraryMethod kind = LibraryMethod.of(type, "getKindCase");
        LibraryMethod number = LibraryMethod.of(type, "getNumberValue");
        Map<String, Adapter> byKind = Map.of(
                "STRING_VALUE",
                getter(type, "getStringValue"),
                "BOOL_VALUE",
                getter(type, "getBoolValue"),
                "STRUCT_VALUE",
                getter(type, "getStructValue"),
                "LIST_VALUE",
                getter(type, "getListValue"),
                "NUMBER_VALUE",
                (raw, values) -> integerIfWhole((Double) number.get(raw)));
        return Conversion.to(ValueKind.JSON, (raw, values) -> {
            Adapter adapter = byKind.get(((Enum<?>) kind.get(raw)).name());
            return adapter == null ? null : adapter.adapt(raw, values);
        });
    }

    /** A struct holds every number as a double, also the 3 of its JSON. */
    private static Object integerIfWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) < EXACT ? (Object) (long) number : (Object) number;
    }
}
