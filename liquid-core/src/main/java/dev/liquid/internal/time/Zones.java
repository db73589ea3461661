package dev.liquid.internal.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Zone names. Ruby prints three kinds of zero offset differently: a local zone that happens to be
 * UTC, a time declared to be UTC, and a bare "+00:00". Two rarely used ids mark the last two.
 */
final class Zones {
    /** A time written with "Z" or "UTC", for which {@code %-z} gives "-0000". */
    static final ZoneId DECLARED_UTC = ZoneId.of("Etc/Zulu");

    /** A zero offset that has no name. */
    static final ZoneId BARE_ZERO = ZoneId.of("UT");

    private static final Set<String> UTC_NAMES = Set.of("z", "ut", "utc", "-00", "-0000", "-00:00");
    private static final String MILITARY_EAST = "abcdefghiklm";
    private static final String MILITARY_WEST = "nopqrstuvwxy";
    private static final int HOUR = 3600;

    private Zones() {}

    static boolean declaresUtc(String name) {
        return UTC_NAMES.contains(name);
    }

    /** What {@code %Z} prints. */
    static String abbreviation(ZonedDateTime time) {
        ZoneId zone = time.getZone();
        if (zone.equals(ZoneOffset.UTC) || zone.equals(DECLARED_UTC)) return "UTC";
        if (zone instanceof ZoneOffset || zone.equals(BARE_ZERO)) return "";
        boolean summer = zone.getRules().isDaylightSavings(time.toInstant());
        String name = TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.SHORT, Locale.US);
        // The tz database spells a nameless zone "-03" where the JDK has "GMT-03:00".
        boolean nameless = name.length() > 3 && name.startsWith("GMT");
        return nameless ? name.substring(3).replace(":00", "").replace(":", "") : name;
    }

    /** Seconds east of UTC for a lower-case zone, or null for one that Ruby ignores. */
    static @Nullable Integer offset(String name, int year, ZoneId local) {
        if (name.startsWith("+") || name.startsWith("-")) return numericOffset(name);
        if (name.length() == 1) {
            int east = MILITARY_EAST.indexOf(name);
            int west = MILITARY_WEST.indexOf(name);
            if (east >= 0 || west >= 0) return (east - west) * HOUR;
        }
        return switch (name) {
            case "z", "ut", "utc", "gmt" -> 0;
            case "edt" -> -4 * HOUR;
            case "est", "cdt" -> -5 * HOUR;
            case "cst", "mdt" -> -6 * HOUR;
            case "mst", "pdt" -> -7 * HOUR;
            case "pst" -> -8 * HOUR;
            default -> localOffset(name, year, local);
        };
    }

    private static @Nullable Integer localOffset(String name, int year, ZoneId local) {
        for (int month = 1; month <= 7; month += 6) {
            ZonedDateTime sample = LocalDate.of(year, month, 1).atStartOfDay(local);
            if (abbreviation(sample).equalsIgnoreCase(name))
                return sample.getOffset().getTotalSeconds();
        }
        return null;
    }

    /** A sign and one to three pairs of digits, with colons between all pairs or none. */
    private static @Nullable Integer numericOffset(String name) {
        boolean colons = name.indexOf(':') >= 0;
        int seconds = 0;
        int at = 1;
        for (int unit = HOUR; unit > 0; unit /= 60) {
            if (!isDigit(name, at) || !isDigit(name, at + 1)) return null;
            seconds += Integer.parseInt(name, at, at + 2, 10) * unit;
            at += 2;
            if (at == name.length()) return name.charAt(0) == '-' ? -seconds : seconds;
            if (colons && name.charAt(at++) != ':') return null;
        }
        return null;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
