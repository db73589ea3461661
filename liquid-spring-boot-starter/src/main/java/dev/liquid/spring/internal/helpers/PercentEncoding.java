package dev.liquid.spring.internal.helpers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Percent-encoding that, unlike Spring's, can be applied to a link that is partly encoded already. */
final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String UNRESERVED = "-._~";
    private static final String IN_LINKS = UNRESERVED + "/?#[]@:!$&()*+,;=";

    private PercentEncoding() {}

    /** Encodes a value so that it stays one path segment, or one name or value of a query. */
    static String component(String text) {
        return encode(text, UNRESERVED, false);
    }

    /** Encodes only what cannot stand in a link. Delimiters and valid escapes stay. */
    static String link(String text) {
        return encode(text, IN_LINKS, true);
    }

    private static String encode(String text, String kept, boolean keepEscapes) {
        byte[] bytes = text.getBytes(UTF_8);
        StringBuilder encoded = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) (bytes[i] & 0xFF);
            if ((c < 0x80 && Character.isLetterOrDigit(c))
                    || kept.indexOf(c) >= 0
                    || (keepEscapes && isEscape(bytes, i))) {
                encoded.append(c);
            } else {
                HEX.toHexDigits(encoded.append('%'), bytes[i]);
            }
        }
        return encoded.toString();
    }

    private static boolean isEscape(byte[] bytes, int at) {
        return bytes[at] == '%'
                && at + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[at + 1])
                && HexFormat.isHexDigit(bytes[at + 2]);
    }
}
