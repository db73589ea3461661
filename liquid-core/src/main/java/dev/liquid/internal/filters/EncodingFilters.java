package dev.liquid.internal.filters;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Percent-encoding and Base64. */
public final class EncodingFilters {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private EncodingFilters() {}

    static void addTo(FilterTable table) {
        table.add("url_encode", EncodingFilters::urlEncode);
        table.add("url_decode", (input, values) -> input == null ? null : urlDecode(Printing.text(input, values)));
        table.add("base64_encode", (input, values) -> encode(Base64.getEncoder(), input, values));
        table.add("base64_url_safe_encode", (input, values) -> encode(Base64.getUrlEncoder(), input, values));
        table.add("base64_decode", (input, values) -> decode(Printing.text(input, values), "base64_decode"));
        table.add(
                "base64_url_safe_decode",
                (input, values) -> decode(standardAlphabet(Printing.text(input, values)), "base64_url_safe_decode"));
    }

    public static @Nullable Object urlEncode(@Nullable Object input, Values values) {
        if (input == null) {
            return null;
        }
        String text = Printing.text(input, values);
        String encoded = isUnreserved(text) ? text : percentEncode(text, values);
        return values.escapes() ? new Marked(Marked.Kind.URL_ENCODED, encoded) : encoded;
    }

    private static boolean isUnreserved(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isUnreserved(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUnreserved(int c) {
        return Strings.isWord(c) || c == '.' || c == '-' || c == '~';
    }

    private static String percentEncode(String text, Values values) {
        byte[] units = text.getBytes(StandardCharsets.UTF_8);
        long length = 0;
        for (byte unit : units) {
            length += isUnreserved(unit) || unit == ' ' ? 1 : 3;
        }
        values.budget().checkSize(length);
        byte[] encoded = new byte[(int) length];
        int at = 0;
        for (byte unit : units) {
            if (isUnreserved(unit) || unit == ' ') {
                encoded[at++] = unit == ' ' ? (byte) '+' : unit;
            } else {
                encoded[at++] = '%';
                encoded[at++] = (byte) HEX.toHighHexDigit(unit);
                encoded[at++] = (byte) HEX.toLowHexDigit(unit);
            }
        }
        return new String(encoded, StandardCharsets.ISO_8859_1);
    }

    public static ByteBuffer percentDecode(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                bytes[length++] =
                        (byte) (HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
                i += 2;
            } else {
                bytes[length++] = bytes[i];
            }
        }
        return ByteBuffer.wrap(bytes, 0, length);
    }

    private static String urlDecode(String text) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(percentDecode(text.replace('+', ' ')))
                    .toString();
        } catch (CharacterCodingException e) {
            throw Fault.of("invalid byte sequence in UTF-8");
        }
    }

    private static String encode(Base64.Encoder encoder, @Nullable Object input, Values values) {
        String text = Printing.text(input, values);
        values.budget().checkSize(Strings.utf8Length(text) / 3 * 4);
        return encoder.encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String standardAlphabet(String urlSafe) {
        String padding = urlSafe.endsWith("=") ? "" : "=".repeat(-urlSafe.length() & 3);
        return urlSafe.replace('-', '+').replace('_', '/') + padding;
    }

    /** Ruby takes only the one spelling that it would write: padded, and with no bits left over. */
    private static String decode(String text, String filter) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException malformed) {
            bytes = null;
        }
        if (bytes == null || !Base64.getEncoder().encodeToString(bytes).equals(text)) {
            throw Fault.of("invalid base64 provided to " + filter);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
