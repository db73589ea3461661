package dev.liquid.internal.adapters;

import dev.liquid.internal.value.Numbers;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The types of Kotlin's standard library that are Liquid values. */
final class KotlinValues {
    private KotlinValues() {}

    static @Nullable Conversion conversionOf(Class<?> type) {
        return switch (type.getName()) {
            case "kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong" ->
                Conversion.to(ValueKind.NUMBER, (raw, values) -> Numbers.narrow(new BigInteger(raw.toString())));
            case "kotlin.time.Duration" -> duration(type);
            case "kotlin.time.Instant" -> instant(type);
            case "kotlin.uuid.Uuid" -> Conversion.to(ValueKind.TEXT, Adapters::text);
            case "kotlin.sequences.Sequence" -> sequence(type);
            default -> null;
        };
    }

    /** It reads as Java's duration does. The methods of a value class are static, and take the unboxed value. */
    private static Conversion duration(Class<?> type) {
        LibraryMethod unbox = LibraryMethod.of(type, "unbox-impl");
        LibraryMethod iso = LibraryMethod.of(type, "toIsoString-impl", long.class);
        return Conversion.to(
                ValueKind.TEXT,
                (raw, values) ->
                        Duration.parse((String) iso.get(null, unbox.get(raw))).toString());
    }

    private static Conversion instant(Class<?> type) {
        LibraryMethod seconds = LibraryMethod.of(type, "getEpochSeconds");
        LibraryMethod nanos = LibraryMethod.of(type, "getNanosecondsOfSecond");
        return Conversion.to(
                ValueKind.DATE, (raw, values) -> Instant.ofEpochSecond(seconds.number(raw), nanos.number(raw)));
    }

    private static Conversion sequence(Class<?> type) {
        LibraryMethod iterator = LibraryMethod.of(type, "iterator");
        return Conversion.withMembers(
                ValueKind.LIST, (raw, values) -> Adapters.lazy(raw, () -> (Iterator<?>) iterator.get(raw), values));
    }
}
