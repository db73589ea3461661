package dev.liquid.internal.adapters;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Subclasses of {@code Number} that the engine does not know. Their text is the only exact form that all of them have. */
final class OtherNumbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d++(\\.\\d++)?([eE][-+]?\\d{1,9})?");

    private OtherNumbers() {}

    static Object adapt(Object raw, Values values) {
        try {
            Number spelled = parse(raw.toString(), values);
            Number number = (Number) raw;
            // The text may be rounded, or in another unit, as that of a percentage is.
            if (spelled != null && spelled.doubleValue() == number.doubleValue()) {
                return spelled;
            }
            return spelled != null && isFloat(spelled, number) ? spelled : (Object) number.doubleValue();
        } catch (RuntimeException e) {
            throw Fault.thrownBy("Reading the " + raw.getClass().getSimpleName(), e);
        }
    }

    /** A number that holds a float widens to a double with more digits than it prints. */
    private static boolean isFloat(Number spelled, Number number) {
        return (double) spelled.floatValue() == number.doubleValue();
    }

    /** Returns an integer, a float if one prints exactly so, or else a decimal with its scale. Null for other text. */
    static @Nullable Number parse(String text, Values values) {
        if (!DECIMAL.matcher(text).matches()) {
            return null;
        }
        values.budget().checkDigits(text.length());
        if (text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
            return Numbers.narrow(new BigInteger(text));
        }
        double approximate = Double.parseDouble(text);
        return Double.toString(approximate).equals(text) ? (Number) approximate : new BigDecimal(text);
    }

    /** Mongo's decimal is exact even where it is whole. It has no BigDecimal for NaN, the infinities and minus zero. */
    static Conversion decimal128(Class<?> type) {
        LibraryMethod isFinite = LibraryMethod.of(type, "isFinite");
        return Conversion.withMembers(
                ValueKind.NUMBER,
                (raw, values) ->
                        isFinite.test(raw) ? new BigDecimal(raw.toString()) : (Object) ((Number) raw).doubleValue());
    }
}
