package dev.liquid.internal.parse;

import java.util.Locale;
import java.util.Map;

/** Recognizes what word processors and rich-text editors leave in markup. */
final class EditorMarks {
    private static final Map<String, String> ENTITIES = Map.of(
            "&gt;",
            ">",
            "&lt;",
            "<",
            "&quot;",
            "\"",
            "&#34;",
            "\"",
            "&#39;",
            "'",
            "&#x27;",
            "'",
            "&apos;",
            "'",
            "&amp;",
            "&",
            "&nbsp;",
            "a plain space");

    private EditorMarks() {}

    /** Explains the first such mark outside straight quotes, or returns nothing. */
    static String hint(String text, int from, int to) {
        char quote = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == '&' || c >= 0x80) {
                String hint = explain(text, i);
                if (!hint.isEmpty()) {
                    return hint;
                }
            }
        }
        return "";
    }

    private static String explain(String text, int at) {
        char c = text.charAt(at);
        if ((c >= '\u2018' && c <= '\u201F') || c == '\u00AB' || c == '\u00BB') {
            return " The markup has a curly quote (" + c + "), as word processors leave them: use a straight ' or \".";
        }
        if (c == '\u00A0' || c == '\u202F' || c == '\u2007') {
            return " The markup has a non-breaking space (" + code(c)
                    + "), as rich-text editors leave them: use a plain space.";
        }
        if (Character.getType(c) == Character.FORMAT || Character.isSpaceChar(c)) {
            return " The markup has an invisible character (" + code(c) + "): delete it, or use a plain space.";
        }
        if (c == '\u2013' || c == '\u2014' || c == '\u2212') {
            return " The markup has a long dash (" + c + "), as word processors leave them: use a plain -.";
        }
        return ENTITIES.entrySet().stream()
                .filter(entity -> text.startsWith(entity.getKey(), at))
                .map(entity -> " The markup has the HTML entity " + entity.getKey()
                        + ", as rich-text editors leave them: write " + entity.getValue() + " instead.")
                .findFirst()
                .orElse("");
    }

    private static String code(char c) {
        return String.format(Locale.ROOT, "U+%04X", (int) c);
    }
}
