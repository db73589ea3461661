package dev.liquid.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Strings as Ruby sees them: its whitespace, and lengths and order by code point. */
public final class Strings {
    private static final int ABBREVIATED = 80;

    private Strings() {}

    /** Ruby's {@code \s}. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** Ruby's {@code \w}. */
    public static boolean isWord(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_';
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isBlank(String text) {
        return skipSpace(text, 0, text.length()) == text.length();
    }

    public static int skipSpace(String text, int from, int to) {
        int at = from;
        while (at < to && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Where {@code lstrip} stops: it takes NUL for space too. */
    public static int strippedStart(String text, int from, int to) {
        int at = from;
        while (at < to && isStrippable(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public static int strippedEnd(String text, int from, int to) {
        int at = to;
        while (at > from && isStrippable(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static boolean isStrippable(char c) {
        return c == 0 || isSpace(c);
    }

    public static String strip(String text) {
        int start = strippedStart(text, 0, text.length());
        return text.substring(start, strippedEnd(text, start, text.length()));
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Returns the code points from {@code from} up to {@code to}, both within the text. */
    public static String slice(String text, int from, int to) {
        if (length(text) == text.length()) {
            return text.substring(from, to);
        }
        int start = text.offsetByCodePoints(0, from);
        return text.substring(start, text.offsetByCodePoints(start, to - from));
    }

    public static String first(String text) {
        return text.isEmpty() ? "" : Character.toString(text.codePointAt(0));
    }

    public static String last(String text) {
        return text.isEmpty() ? "" : Character.toString(text.codePointBefore(text.length()));
    }

    /** Orders by code point, which {@code compareTo} does not do beyond U+FFFF. */
    public static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    public static long utf8Length(CharSequence text) {
        long bytes = text.length();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                bytes += c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
            }
        }
        return bytes;
    }

    /** Returns null if the bytes are not UTF-8. */
    public static @Nullable String fromUtf8(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException malformed) {
            return null;
        }
    }

    /** Returns how a JSON string spells a character, or null if it stays as it is. */
    public static @Nullable String jsonEscape(int c, HexFormat hex) {
        if (c >= ' ' && c != '"' && c != '\\') {
            return null;
        }
        int named = "\"\\\n\r\t\b\f".indexOf(c);
        return named >= 0 ? "\\" + "\"\\nrtbf".charAt(named) : "\\u" + hex.toHexDigits((char) c);
    }

    /** Shortens a text for a message. */
    public static String abbreviate(String text) {
        return text.length() <= ABBREVIATED
                ? text
                : text.substring(0, text.offsetByCodePoints(ABBREVIATED, -3)) + "...";
    }

    /** Turns {@code unitPrice} into {@code unit_price}, and {@code imageURLPath} into {@code image_url_path}. */
    public static String snakeCase(String name) {
        StringBuilder snake = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (i > 0 && Character.isUpperCase(c) && name.charAt(i - 1) != '_') {
                boolean nextIsLower = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
                if (nextIsLower || !Character.isUpperCase(name.charAt(i - 1))) {
                    snake.append('_');
                }
            }
            snake.append(Character.toLowerCase(c));
        }
        return snake.toString();
    }
}
