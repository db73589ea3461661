package dev.liquid.internal.time;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fast path for {@code yyyy-mm-dd[Thh:mm[:ss[.f]][zone]]}. */
final class IsoScanner {
    private IsoScanner() {}

    /** The fields that {@link DateHeuristics} would find, or null for text of another shape. */
    static @Nullable DateFields scan(String text) {
        if (!has(text, 0, "9999-99-99")) return null;
        DateFields fields = new DateFields();
        fields.year = number(text, 0, 4);
        fields.month = number(text, 5, 7);
        fields.day = number(text, 8, 10);
        if (text.length() == 10) return fields;
        if (!has(text, 11, "99:99") || "Tt ".indexOf(text.charAt(10)) < 0) return null;
        fields.hour = number(text, 11, 13);
        fields.minute = number(text, 14, 16);
        int at = 16;
        if (has(text, at, ":99")) {
            fields.second = number(text, 17, 19);
            at = 19;
            if (has(text, at, ".9")) {
                at++;
                while (has(text, at, "9")) at++;
                fields.setFraction(text.substring(20, at));
            }
        }
        if (at == text.length()) return fields;
        String zone = text.substring(has(text, at, " ") ? at + 1 : at).toLowerCase(Locale.ROOT);
        if (!Zones.declaresUtc(zone) && !isOffset(zone)) return null;
        fields.zone = zone;
        return fields;
    }

    private static boolean isOffset(String zone) {
        return (zone.startsWith("+") || zone.startsWith("-"))
                && ((zone.length() == 5 && has(zone, 1, "9999")) || (zone.length() == 6 && has(zone, 1, "99:99")));
    }

    /** In {@code shape}, a 9 stands for any digit. */
    private static boolean has(String text, int start, String shape) {
        if (start + shape.length() > text.length()) return false;
        for (int i = 0; i < shape.length(); i++) {
            char actual = text.charAt(start + i);
            char wanted = shape.charAt(i);
            if (wanted == '9' ? actual < '0' || actual > '9' : actual != wanted) return false;
        }
        return true;
    }

    private static int number(String text, int start, int end) {
        return Integer.parseInt(text, start, end, 10);
    }
}
