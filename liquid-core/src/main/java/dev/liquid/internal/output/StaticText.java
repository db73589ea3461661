package dev.liquid.internal.output;

import dev.liquid.internal.share.Interner;
import dev.liquid.internal.share.Shareable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template's text in UTF-8. Most is short, and that is also kept as words, which are faster to store than to copy. */
public final class StaticText implements Shareable {
    public static final StaticText EMPTY = new StaticText("");

    static final int SHORT = 4 * Long.BYTES;

    final byte[] bytes;
    final int length;
    final long word0;
    final long word1;
    final long word2;
    final long word3;

    private StaticText(String text) {
        bytes = text.getBytes(StandardCharsets.UTF_8);
        length = bytes.length;
        byte[] padded = length >= SHORT ? bytes : Arrays.copyOf(bytes, SHORT);
        word0 = Words.get(padded, 0);
        word1 = Words.get(padded, 8);
        word2 = Words.get(padded, 16);
        word3 = Words.get(padded, 24);
    }

    public static StaticText of(String text) {
        return text.isEmpty() ? EMPTY : Interner.COMMON.intern(new StaticText(text));
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        return List.of(ByteBuffer.wrap(bytes));
    }

    /** Returns its own array, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the number of bytes. */
    public int length() {
        return length;
    }

    @Override
    public String toString() {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
