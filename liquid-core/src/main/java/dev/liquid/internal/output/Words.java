package dev.liquid.internal.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time. The lowest byte of a word is the first in the array. */
final class Words {
    /** The numbers below this have their digits in one word. */
    static final long DIGITS_BOUND = 100_000_000;

    static final long ASCII_ZEROS = 0x3030_3030_3030_3030L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    static long get(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void set(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    /**
     * Returns the eight decimal digits of a number, one a byte. It halves the groups of digits three times, in all lanes
     * at once, and divides by multiplying, so there is no branch to mispredict.
     */
    static long digits(int number) {
        long high = number / 10_000;
        long fours = high | ((number - high * 10_000) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
        long twos = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((twos - tens * 10) << 8);
    }

    /** Counts the zeros in front of {@link #digits}, leaving at least {@code kept} digits. */
    static int leadingZeros(long digits, int kept) {
        return Long.numberOfTrailingZeros(digits | (1L << ((Long.BYTES - kept) * Byte.SIZE))) >>> 3;
    }
}
