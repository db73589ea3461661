package dev.liquid.internal.value;

import dev.liquid.internal.text.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shopify's arithmetic. Integers never overflow. Floats are computed as the decimals that they print as, so 0.1 + 0.2 is
 * 0.3. A {@code BigDecimal} of the model makes the result exact, with its scale.
 */
public enum Arithmetic {
    PLUS,
    MINUS,
    TIMES,
    DIVIDED_BY,
    MODULO;

    private static final MathContext BEYOND_A_DOUBLE = new MathContext(40, RoundingMode.HALF_UP);
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final long SHORT_INTEGER = 1_000_000_000;

    public Number apply(Number a, Number b, Budget budget) {
        if (Numbers.isSmallInteger(a) && Numbers.isSmallInteger(b)) {
            return onLongs(a.longValue(), b.longValue(), budget);
        }
        if (Numbers.isInteger(a) && Numbers.isInteger(b)) {
            return onBigIntegers(Numbers.bigInteger(a), Numbers.bigInteger(b), budget);
        }
        boolean exact = a instanceof BigDecimal || b instanceof BigDecimal;
        boolean byZero = (this == DIVIDED_BY || this == MODULO) && isZero(b);
        if (byZero && (exact || this == MODULO)) {
            throw dividedByZero();
        }
        if (byZero || !isFinite(a) || !isFinite(b)) {
            return onDoubles(a.doubleValue(), b.doubleValue());
        }
        if (exact) {
            return Numbers.checked(onDecimals(written(a, budget), written(b, budget), MathContext.DECIMAL128), budget);
        }
        double result = onShortDecimals(millionths(a), millionths(b));
        if (Double.isNaN(result)) {
            result = onDecimals(Numbers.decimal(a, budget), Numbers.decimal(b, budget), BEYOND_A_DOUBLE)
                    .doubleValue();
        }
        return result == 0 && this != MODULO ? signedZero(a, b) : result;
    }

    private double signedZero(Number a, Number b) {
        double approximate = onDoubles(a.doubleValue(), b.doubleValue());
        return approximate == 0 ? approximate : 0.0;
    }

    private Number onLongs(long a, long b, Budget budget) {
        boolean small = Math.abs(a >> 1) < 1L << 61 && Math.abs(b >> 1) < 1L << 61;
        if (!small || (this == TIMES && Math.multiplyHigh(a, b) != (a * b) >> 63)) {
            return onBigIntegers(BigInteger.valueOf(a), BigInteger.valueOf(b), budget);
        }
        if (b == 0 && (this == DIVIDED_BY || this == MODULO)) {
            throw dividedByZero();
        }
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDED_BY -> Math.floorDiv(a, b);
            case MODULO -> Math.floorMod(a, b);
        };
    }

    private Number onBigIntegers(BigInteger a, BigInteger b, Budget budget) {
        Numbers.checked(a, budget);
        Numbers.checked(b, budget);
        BigInteger result = switch (this) {
            case PLUS -> a.add(b);
            case MINUS -> a.subtract(b);
            case TIMES -> a.multiply(b);
            case DIVIDED_BY -> a.subtract(floorMod(a, b)).divide(b);
            case MODULO -> floorMod(a, b);
        };
        return Numbers.narrow(Numbers.checked(result, budget));
    }

    private static BigInteger floorMod(BigInteger a, BigInteger b) {
        if (b.signum() == 0) {
            throw dividedByZero();
        }
        BigInteger remainder = a.remainder(b);
        return remainder.signum() * b.signum() < 0 ? remainder.add(b) : remainder;
    }

    /** Computes on millionths, which avoids BigDecimal: the sum is exact, and one division rounds it correctly. Returns NaN if the operands are too long for that. */
    private double onShortDecimals(long a, long b) {
        if (a == Floats.NOT_SHORT || b == Floats.NOT_SHORT) {
            return Double.NaN;
        }
        return switch (this) {
            case PLUS -> (a + b) / Floats.SHORT_UNIT;
            case MINUS -> (a - b) / Floats.SHORT_UNIT;
            case TIMES -> shortProduct(a, b);
            case DIVIDED_BY -> (double) a / b;
            case MODULO -> Math.floorMod(a, b) / Floats.SHORT_UNIT;
        };
    }

    private static double shortProduct(long a, long b) {
        long thousandthsA = a / 1000;
        long thousandthsB = b / 1000;
        boolean fits =
                a % 1000 == 0 && b % 1000 == 0 && Math.abs((double) thousandthsA * thousandthsB) < EXACT_IN_A_DOUBLE;
        return fits ? thousandthsA * thousandthsB / Floats.SHORT_UNIT : Double.NaN;
    }

    private static long millionths(Number number) {
        boolean shortInteger = Numbers.isSmallInteger(number) && Math.abs(number.doubleValue()) < SHORT_INTEGER;
        return shortInteger || number instanceof Double ? Floats.millionths(number.doubleValue()) : Floats.NOT_SHORT;
    }

    private BigDecimal onDecimals(BigDecimal a, BigDecimal b, MathContext division) {
        return switch (this) {
            case PLUS -> a.add(b);
            case MINUS -> a.subtract(b);
            case TIMES -> a.multiply(b);
            case DIVIDED_BY -> a.divide(b, division);
            case MODULO -> a.subtract(b.multiply(a.divide(b, 0, RoundingMode.FLOOR)));
        };
    }

    private double onDoubles(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDED_BY -> a / b;
            case MODULO -> a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b;
        };
    }

    /** Returns a number as a decimal. A float gets the scale that it prints with, so 2.0 has one decimal place. */
    static BigDecimal written(Number number, Budget budget) {
        BigDecimal decimal = Numbers.decimal(number, budget);
        if (!(number instanceof Double)) {
            return decimal;
        }
        BigDecimal stripped = decimal.stripTrailingZeros();
        return stripped.setScale(Math.max(1, stripped.scale()));
    }

    private static boolean isZero(Number number) {
        return number instanceof BigDecimal decimal ? decimal.signum() == 0 : number.doubleValue() == 0;
    }

    static boolean isFinite(Number number) {
        return !(number instanceof Double value) || Double.isFinite(value);
    }

    private static Fault dividedByZero() {
        return Fault.of("divided by 0");
    }

    /** Adds many numbers, and rounds to a float only at the end. */
    public static Number sum(List<? extends @Nullable Object> values, Budget budget) {
        Number total = 0L;
        for (Object value : values) {
            Number number = Numbers.operand(value, budget);
            budget.work(Budget.ITEM);
            boolean floats = isFloat(total) || isFloat(number);
            boolean plain = !floats
                    || total instanceof BigDecimal
                    || number instanceof BigDecimal
                    || !isFinite(total)
                    || !isFinite(number);
            total = plain
                    ? PLUS.apply(total, number, budget)
                    : new Numbers.LongDecimal(Numbers.decimal(total, budget).add(Numbers.decimal(number, budget)));
        }
        return result(total);
    }

    private static boolean isFloat(Number number) {
        return number instanceof Double || number instanceof Numbers.LongDecimal;
    }

    /** Turns an operand back into a value. */
    public static Number result(Number operand) {
        return operand instanceof Numbers.LongDecimal ? (Number) operand.doubleValue() : operand;
    }

    public static Number abs(Number number, Budget budget) {
        if (isFloat(number)) {
            return Math.abs(number.doubleValue());
        }
        return number instanceof BigDecimal decimal
                ? decimal.abs()
                : Numbers.saturate(number) < 0 ? MINUS.apply(0L, number, budget) : number;
    }

    public static Number toInteger(Number number, RoundingMode mode, Budget budget) {
        if (Numbers.isInteger(number)) {
            return number;
        }
        if (!isFinite(number)) {
            throw Fault.of("Computation results in '" + number + "'"
                    + (Double.isNaN(number.doubleValue()) ? " (Not a Number)" : ""));
        }
        return Numbers.narrow(Numbers.decimal(number, budget).setScale(0, mode).toBigInteger());
    }

    /** Rounds half away from zero. Without decimal places the result is an integer. */
    public static Number round(Number number, long places, Budget budget) {
        if (places > 0) {
            return Numbers.isInteger(number) || !isFinite(number) ? number : withPlaces(number, places, budget);
        }
        if (places == 0 || !isFinite(number)) {
            return toInteger(number, RoundingMode.HALF_UP, budget);
        }
        BigDecimal decimal = Numbers.decimal(number, budget);
        boolean vanishes = places < -(long) decimal.precision() + decimal.scale();
        return vanishes
                ? (Number) 0L
                : Numbers.narrow(
                        decimal.setScale((int) places, RoundingMode.HALF_UP).toBigInteger());
    }

    private static Number withPlaces(Number number, long places, Budget budget) {
        BigDecimal decimal = Numbers.decimal(number, budget);
        if (number instanceof BigDecimal) {
            budget.checkDigits(places);
            return decimal.setScale((int) places, RoundingMode.HALF_UP);
        }
        BigDecimal rounded = places < decimal.scale() ? decimal.setScale((int) places, RoundingMode.HALF_UP) : decimal;
        return Math.copySign(rounded.doubleValue(), number.doubleValue());
    }
}
