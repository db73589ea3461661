package dev.liquid.internal.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A template's text in UTF-8. Most is short, and that is also kept as words, which are faster to store than to copy. It is a
 * record so that the JIT takes the words for constants in fused code.
 */
@SuppressWarnings("ArrayRecordComponent") // Texts are never compared.
public record StaticText(byte[] bytes, int length, long word0, long word1, long word2, long word3) {
    static final int SHORT = 4 * Long.BYTES;
    public static final StaticText EMPTY = encode("");

    public static StaticText of(String text) {
        return text.isEmpty() ? EMPTY : encode(text);
    }

    private static StaticText encode(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        byte[] padded = bytes.length >= SHORT ? bytes : Arrays.copyOf(bytes, SHORT);
        return new StaticText(
                bytes,
                bytes.length,
                Words.get(padded, 0),
                Words.get(padded, 8),
                Words.get(padded, 16),
                Words.get(padded, 24));
    }

    @Override
    public String toString() {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
