package dev.liquid.internal.output;

/** Encodes text with its replacements, in one pass. */
final class Utf8 {
    private Utf8() {}

    /**
     * Returns the position after the last byte. The array must have room for {@link Replacements#widest} bytes a character.
     * A lone surrogate counts as {@code ?}.
     *
     * <p>This is one method on purpose. At over 325 bytes of code the JIT never inlines it, and a copy at every output
     * would use up the inlining that fused code needs for its getters.
     */
    static int encode(String text, int from, int to, Replacements replacements, byte[] bytes, int start) {
        int groups = replacements.groupsToCheck;
        int at = start;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if ((Replacements.groupOf(c) & groups) == 0) {
                // Most text is copied here. With only one index, the JIT drops the bounds checks.
                int shift = at - i;
                for (; i < to; i++) {
                    c = text.charAt(i);
                    if ((Replacements.groupOf(c) & groups) != 0) {
                        break;
                    }
                    bytes[i + shift] = (byte) c;
                }
                at = i + shift;
                if (i == to) {
                    break;
                }
            }
            if (c >= 0x80 && c < 0x800) {
                bytes[at++] = (byte) (0xC0 | (c >> 6));
                bytes[at++] = following(c);
            } else if (c >= 0x800 && !Character.isSurrogate(c)) {
                bytes[at++] = (byte) (0xE0 | (c >> 12));
                bytes[at++] = following(c >> 6);
                bytes[at++] = following(c);
            } else if (i + 1 < to && Character.isSurrogatePair(c, text.charAt(i + 1))) {
                int point = Character.toCodePoint(c, text.charAt(++i));
                bytes[at++] = (byte) (0xF0 | (point >> 18));
                bytes[at++] = following(point >> 12);
                bytes[at++] = following(point >> 6);
                bytes[at++] = following(point);
            } else {
                for (byte unit : replacements.of(text, i)) {
                    bytes[at++] = unit;
                }
            }
        }
        return at;
    }

    private static byte following(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }
}
