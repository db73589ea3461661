package dev.liquid.internal.value;

import dev.liquid.internal.output.Output;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as Ruby prints them, and as the decimals that they print as. */
public final class Floats {
    /** Marks a double that has no short decimal form. */
    static final long NOT_SHORT = Long.MIN_VALUE;

    static final int SHORT_SCALE = 6;
    static final double SHORT_UNIT = 1e6;
    /** Below this a short decimal has at most 15 digits, so no other one gives the same double. */
    private static final double SHORT_BOUND = 1e9;

    private Floats() {}

    /** Returns a double in millionths if that is exact. Prices and the like are, and then need no big numbers. */
    static long millionths(double value) {
        long scaled = (long) (value * SHORT_UNIT + Math.copySign(0.5, value));
        return Math.abs(value) < SHORT_BOUND && scaled / SHORT_UNIT == value ? scaled : NOT_SHORT;
    }

    /** Writes a double without an intermediate string, and returns false if it is not short enough for that. */
    public static boolean writeShort(double value, Output out) {
        double hundredths = Math.rint(value * 100);
        if (hundredths != 0 && hundredths / 100 == value && Math.abs(value) < SHORT_BOUND) {
            long cents = (long) hundredths;
            boolean oneDecimal = cents % 10 == 0;
            out.writeDecimal(oneDecimal ? cents / 10 : cents, oneDecimal ? 1 : 2);
            return true;
        }
        return writeMillionths(value, out);
    }

    private static boolean writeMillionths(double value, Output out) {
        long digits = millionths(value);
        if (digits == NOT_SHORT || Math.abs(value) < 1e-4) {
            return false;
        }
        int scale = SHORT_SCALE;
        for (; scale > 1 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        out.writeDecimal(digits, scale);
        return true;
    }

    /** Returns the shortest decimal that reads back as this finite double. Java 17's own is sometimes longer. */
    static BigDecimal decimal(double value) {
        long millionths = millionths(value);
        if (millionths != NOT_SHORT) {
            return BigDecimal.valueOf(millionths, SHORT_SCALE);
        }
        BigDecimal printed = new BigDecimal(Double.toString(value));
        if (printed.precision() <= 15 && Math.abs(value) >= Double.MIN_NORMAL) {
            return printed;
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == value) {
                return rounded;
            }
        }
    }

    /** Returns the double that prints as the float does. */
    public static double widen(float value) {
        if (!Float.isFinite(value) || value == 0) {
            return value;
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal shortest = new BigDecimal(Float.toString(value));
        for (int digits = 6; digits < shortest.precision(); digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.floatValue() == value) {
                return rounded.doubleValue();
            }
        }
        return shortest.doubleValue();
    }

    static String print(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return Double.toString(value);
        }
        BigDecimal decimal = decimal(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && (exponent < 15 || decimal.scale() > 0)) {
            return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
        }
        BigDecimal mantissa = decimal.scaleByPowerOfTen(-exponent);
        String digits = mantissa.setScale(Math.max(1, mantissa.scale())).toPlainString();
        return digits + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
