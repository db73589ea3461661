package dev.liquid.internal.text;

import java.util.concurrent.ThreadLocalRandom;

/** Substring search in linear time. The JDK's is quadratic for long needles that nearly match everywhere. */
public final class Search {
    private static final int SHORT_NEEDLE = 24;
    private static final long PRIME = Integer.MAX_VALUE;

    private Search() {}

    public static int indexOf(String text, String needle, int from) {
        return needle.length() <= SHORT_NEEDLE ? text.indexOf(needle, from) : byRollingHash(text, needle, from, 1);
    }

    public static int lastIndexOf(String text, String needle) {
        return needle.length() <= SHORT_NEEDLE
                ? text.lastIndexOf(needle)
                : byRollingHash(text, needle, text.length() - needle.length(), -1);
    }

    /** Rabin-Karp. The base is random, so that no text can be made to collide. */
    private static int byRollingHash(String text, String needle, int from, int direction) {
        int size = needle.length();
        int lastStart = text.length() - size;
        if (from < 0 || from > lastStart) {
            return -1;
        }
        long base = ThreadLocalRandom.current().nextLong(1 << 16, PRIME);
        int oldest = direction > 0 ? 0 : size - 1;
        long wanted = 0;
        long window = 0;
        long leaving = 1;
        for (int i = 0; i < size; i++) {
            wanted = (wanted * base + needle.charAt(oldest + i * direction)) % PRIME;
            window = (window * base + text.charAt(from + oldest + i * direction)) % PRIME;
            leaving = leaving * base % PRIME;
        }
        int at = from;
        while (window != wanted || !text.startsWith(needle, at)) {
            if (at == (direction > 0 ? lastStart : 0)) {
                return -1;
            }
            window = Math.floorMod(
                    window * base + text.charAt(at + oldest + size * direction) - leaving * text.charAt(at + oldest),
                    PRIME);
            at += direction;
        }
        return at;
    }
}
