package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How values become numbers, as in Shopify's Liquid. */
public final class Numbers {
    private static final int LONG_DIGITS = 18;
    private static final int DOUBLE_DIGITS = 15;

    private static final double DIGITS_PER_BIT = 0.30103;

    private Numbers() {}

    /** A decimal from a string with more digits than a double has. It computes exactly and gives floats. */
    static final class LongDecimal extends Number {
        private static final long serialVersionUID = 1L;

        final BigDecimal value;

        LongDecimal(BigDecimal value) {
            this.value = value;
        }

        @Override
        public int intValue() {
            return value.intValue();
        }

        @Override
        public long longValue() {
            return value.longValue();
        }

        @Override
        public float floatValue() {
            return value.floatValue();
        }

        @Override
        public double doubleValue() {
            return value.doubleValue();
        }
    }

    public static boolean isInteger(@Nullable Object value) {
        return isSmallInteger(value) || value instanceof BigInteger;
    }

    static boolean isSmallInteger(@Nullable Object value) {
        return value instanceof Integer || value instanceof Long;
    }

    public static boolean isNumber(@Nullable Object value) {
        return isInteger(value) || value instanceof Double || value instanceof BigDecimal;
    }

    public static Number narrow(BigInteger integer) {
        return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
    }

    /** Reads the bits of an Integer or a Long as a number without a sign. */
    public static Number unsigned(Number bits) {
        return bits instanceof Integer small
                ? (Number) Integer.toUnsignedLong(small)
                : narrow(new BigInteger(Long.toUnsignedString(bits.longValue())));
    }

    public static long saturate(Number integer) {
        return integer instanceof BigInteger big && big.bitLength() >= Long.SIZE
                ? (big.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE)
                : integer.longValue();
    }

    static BigInteger bigInteger(Number integer) {
        return integer instanceof BigInteger big ? big : BigInteger.valueOf(integer.longValue());
    }

    /** Returns a finite number as the decimal that it prints as. */
    static BigDecimal decimal(Number number, Budget budget) {
        if (number instanceof BigDecimal decimal) {
            return checked(decimal, budget);
        }
        if (number instanceof LongDecimal decimal) {
            return decimal.value;
        }
        if (number instanceof BigInteger integer) {
            return new BigDecimal(checked(integer, budget));
        }
        return number instanceof Double value ? Floats.decimal(value) : BigDecimal.valueOf(number.longValue());
    }

    static BigDecimal checked(BigDecimal decimal, Budget budget) {
        long scale = decimal.scale();
        budget.checkDigits(Math.max(decimal.precision() - Math.min(scale, 0), scale));
        return decimal;
    }

    static BigInteger checked(BigInteger integer, Budget budget) {
        budget.checkDigits((long) (integer.bitLength() * DIGITS_PER_BIT));
        return integer;
    }

    /** The operand of arithmetic: a string counts as the number that it starts with, and anything else as 0. */
    public static Number operand(@Nullable Object value, Budget budget) {
        if (isNumber(value)) {
            return (Number) Objects.requireNonNull(value);
        }
        if (!(value instanceof String || value instanceof Marked)) {
            return 0L;
        }
        String text = Strings.strip(Printing.scan(value, budget));
        if (!isDecimal(text)) {
            return leadingInteger(value.toString(), budget);
        }

        budget.checkDigits(text.length());
        return text.length() <= DOUBLE_DIGITS
                ? (Number) Double.parseDouble(text)
                : new LongDecimal(new BigDecimal(text));
    }

    private static boolean isDecimal(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int dot = skipDigits(text, start);
        return dot > start
                && dot + 1 < text.length()
                && text.charAt(dot) == '.'
                && skipDigits(text, dot + 1) == text.length();
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && Strings.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Ruby's {@code String#to_i}. */
    public static Number leadingInteger(String text, Budget budget) {

        int at = Strings.skipSpace(text, 0, text.length());
        boolean negative = text.startsWith("-", at);
        int start = negative || text.startsWith("+", at) ? at + 1 : at;
        if (text.regionMatches(true, start, "0d", 0, 2)) {
            start += 2;
        }
        int end = endOfDigits(text, start, 10);
        if (end == start) {
            return 0L;
        }
        budget.checkDigits(end - start);
        String digits = (negative ? "-" : "") + text.substring(start, end).replace("_", "");
        return digits.length() <= LONG_DIGITS ? (Number) Long.parseLong(digits) : narrow(new BigInteger(digits));
    }

    /** Single underscores may stand between digits. */
    private static int endOfDigits(String text, int start, int radix) {
        int at = start;
        while (isDigit(text, at, radix) || (at > start && text.startsWith("_", at) && isDigit(text, at + 1, radix))) {
            at++;
        }
        return at;
    }

    private static boolean isDigit(String text, int at, int radix) {
        return at < text.length() && text.charAt(at) < 0x80 && Character.digit(text.charAt(at), radix) >= 0;
    }

    /** An argument that must be an integer or spell one, as Ruby's {@code Integer()} has it. Huge ones saturate. */
    public static long integerArgument(@Nullable Object value, Budget budget) {
        if (value != null && isInteger(value)) {
            return saturate((Number) value);
        }
        if (value instanceof BigDecimal decimal
                && checked(decimal, budget).stripTrailingZeros().scale() <= 0) {
            return saturate(decimal.toBigInteger());
        }

        Long spelled = value instanceof String || value instanceof Marked
                ? spelledInteger(Printing.scan(value, budget))
                : null;
        if (spelled == null) {
            throw Fault.of("invalid integer", () -> ": got " + Printing.describe(value));
        }
        return spelled;
    }

    private static @Nullable Long spelledInteger(String text) {
        int at = Strings.skipSpace(text, 0, text.length());
        boolean negative = text.startsWith("-", at);
        at += negative || text.startsWith("+", at) ? 1 : 0;
        int radix = 10;
        if (text.startsWith("0", at) && at + 1 < text.length()) {
            int prefix = "xXbBoOdD".indexOf(text.charAt(at + 1));
            radix = prefix < 0 ? 8 : new int[] {16, 2, 8, 10}[prefix / 2];
            at += prefix < 0 ? 0 : 2;
        }
        int end = endOfDigits(text, at, radix);
        int rest = Strings.skipSpace(text, end, text.length());
        if (end == at
                || (rest < text.length()
                        && !(text.charAt(rest) == 0 && usesSecondParser(text.substring(at, end), radix)))) {
            return null;
        }
        try {
            return Long.parseLong(
                    (negative ? "-" : "") + text.substring(at, end).replace("_", ""), radix);
        } catch (NumberFormatException tooLong) {
            return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
    }

    /** Ruby has a second parser for digits with underscores or beyond 64 bits, and that one stops at a NUL character. */
    private static boolean usesSecondParser(String digits, int radix) {
        try {
            Long.parseUnsignedLong(digits, radix);
            return false;
        } catch (NumberFormatException tooLongOrUnderscores) {
            return true;
        }
    }

    /** Ruby's {@code to_i}, which nil, strings and numbers have. Returns null for other values. */
    public static @Nullable Number truncated(@Nullable Object value, Budget budget) {
        if (value == null) {
            return 0L;
        }
        if (value instanceof String || value instanceof Marked) {
            return leadingInteger(Printing.scan(value, budget), budget);
        }
        return isNumber(value) ? Arithmetic.toInteger((Number) value, RoundingMode.DOWN, budget) : null;
    }

    /** Adds without overflow. */
    public static long saturatedSum(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
}
