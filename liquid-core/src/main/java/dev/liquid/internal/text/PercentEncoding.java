package dev.liquid.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.LongConsumer;

/** Percent-encoding of UTF-8. Letters, digits and {@code -._~} always stay, and each instance keeps some more. */
public final class PercentEncoding {
    /** For a value that must stay one path segment, or one name or value of a query. */
    public static final PercentEncoding COMPONENT = keeping("");

    /** For a link that may be partly encoded already: delimiters and valid escapes stay. */
    public static final PercentEncoding LINK = new PercentEncoding("/?#[]@:!$&()*+,;=", true);

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final boolean[] kept = new boolean[128];
    private final boolean keepsEscapes;

    private PercentEncoding(String punctuation, boolean keepsEscapes) {
        this.keepsEscapes = keepsEscapes;
        for (int c = 0; c < kept.length; c++) {
            kept[c] = Strings.isWord(c) || "-.~".indexOf(c) >= 0 || punctuation.indexOf(c) >= 0;
        }
    }

    public static PercentEncoding keeping(String punctuation) {
        return new PercentEncoding(punctuation, false);
    }

    public boolean keeps(int c) {
        return c >= 0 && c < kept.length && kept[c];
    }

    public String encode(String text) {
        return encode(text, length -> {});
    }

    /** The check gets the length of the result before that is allocated. */
    public String encode(String text, LongConsumer check) {
        for (int i = 0; i < text.length(); i++) {
            if (!keeps(text.charAt(i))) {
                return encode(text.getBytes(StandardCharsets.UTF_8), check);
            }
        }
        return text;
    }

    public String encode(byte[] bytes, LongConsumer check) {
        long length = 0;
        for (int i = 0; i < bytes.length; i++) {
            length += keeps(bytes, i) ? 1 : "%00".length();
        }
        check.accept(length);
        byte[] encoded = new byte[Math.toIntExact(length)];
        for (int i = 0, at = 0; i < bytes.length; i++) {
            if (keeps(bytes, i)) {
                encoded[at++] = bytes[i];
            } else {
                encoded[at++] = '%';
                encoded[at++] = (byte) HEX.toHighHexDigit(bytes[i]);
                encoded[at++] = (byte) HEX.toLowHexDigit(bytes[i]);
            }
        }
        return new String(encoded, StandardCharsets.ISO_8859_1);
    }

    private boolean keeps(byte[] bytes, int at) {
        return keeps(bytes[at]) || (keepsEscapes && isEscape(bytes, at));
    }

    /** A percent sign that starts no escape stays as it is. */
    public static byte[] decode(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            bytes[length++] = isEscape(bytes, i)
                    ? (byte) (HexFormat.fromHexDigit(bytes[++i]) << 4 | HexFormat.fromHexDigit(bytes[++i]))
                    : bytes[i];
        }
        return Arrays.copyOf(bytes, length);
    }

    private static boolean isEscape(byte[] bytes, int at) {
        return bytes[at] == '%'
                && at + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[at + 1])
                && HexFormat.isHexDigit(bytes[at + 2]);
    }
}
