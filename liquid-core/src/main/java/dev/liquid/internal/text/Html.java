package dev.liquid.internal.text;

import org.jspecify.annotations.Nullable;

/** HTML's characters and character references, in whole strings. */
public final class Html {
    private static final String[] NAMED = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    private static final String NAMED_CHARACTERS = "&<>\"'";

    private Html() {}

    /** Ruby's {@code CGI.escapeHTML}. Returns the same instance if nothing changes. */
    public static String escape(String text) {
        return escape(text, false);
    }

    /** Like {@link #escape}, but keeps named and decimal references. */
    public static String escapeOnce(String text) {
        return escape(text, true);
    }

    /** The length of {@code escape(text)}. */
    public static long escapedLength(String text) {
        long length = 0;
        for (int i = 0; i < text.length(); i++) {
            String entity = entity(text.charAt(i));
            length += entity == null ? 1 : entity.length();
        }
        return length;
    }

    public static @Nullable String entity(int c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> null;
        };
    }

    /** Decodes numeric references and the five basic named ones. */
    public static String decode(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        StringBuilder decoded = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int next = text.charAt(i) == '&' ? decodeReference(text, i, decoded) : i;
            if (next == i) {
                decoded.append(text.charAt(next++));
            }
            i = next;
        }
        return decoded.toString();
    }

    /** Returns where the character reference at an ampersand ends, or -1 if none starts there. */
    public static int endOfReference(String text, int ampersand) {
        int first = ampersand + 1;
        boolean numeric = text.startsWith("#", first);
        boolean hex = numeric && text.regionMatches(true, first + 1, "x", 0, 1);
        first += hex ? 2 : numeric ? 1 : 0;
        int i = first;
        while (i < text.length()
                && text.charAt(i) < 128
                && Character.digit(text.charAt(i), hex ? 16 : numeric ? 10 : Character.MAX_RADIX) >= 0) {
            i++;
        }
        return i > first && text.startsWith(";", i) && (numeric || isLetter(text.charAt(first))) ? i + 1 : -1;
    }

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    public static char lower(int c) {
        return (char) (c >= 'A' && c <= 'Z' ? c + 32 : c);
    }

    private static int decodeReference(String text, int start, StringBuilder decoded) {
        for (int n = 0; n < NAMED.length; n++) {
            if (text.regionMatches(true, start, NAMED[n], 0, NAMED[n].length())) {
                decoded.append(NAMED_CHARACTERS.charAt(n));
                return start + NAMED[n].length();
            }
        }
        if (!text.startsWith("&#", start)) {
            return start;
        }
        int radix = text.regionMatches(true, start + 2, "x", 0, 1) ? 16 : 10;
        int i = start + (radix == 16 ? 3 : 2);
        int code = 0;
        while (i < text.length()
                && code <= Character.MAX_CODE_POINT
                && text.charAt(i) < 128
                && Character.digit(text.charAt(i), radix) >= 0) {
            code = code * radix + Character.digit(text.charAt(i++), radix);
        }
        if (code == 0 || code > Character.MAX_CODE_POINT) {
            return start;
        }
        decoded.appendCodePoint(code);
        return text.startsWith(";", i) ? i + 1 : i;
    }

    private static String escape(String text, boolean once) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String entity = c > '>' ? null : entity(c);
            if (entity == null || (once && c == '&' && startsReference(text, i + 1))) {
                continue;
            }
            if (escaped == null) {
                escaped = new StringBuilder(text.length() + 16);
            }
            escaped.append(text, copied, i).append(entity);
            copied = i + 1;
        }
        return escaped == null
                ? text
                : escaped.append(text, copied, text.length()).toString();
    }

    private static boolean startsReference(String text, int from) {
        boolean numeric = text.startsWith("#", from);
        int first = numeric ? from + 1 : from;
        int i = first;
        while (i < text.length() && (numeric ? isDigit(text.charAt(i)) : isLetter(text.charAt(i)))) {
            i++;
        }
        return i > first && text.startsWith(";", i);
    }
}
