package dev.liquid.internal.time;

import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One strftime conversion with its flags; a width of 0 means none was given. Each method that
 * prints returns false, before it pads, if it needs more than {@code room} characters.
 */
record Directive(
        char conversion, int width, char padding, boolean unpadded, boolean upper, boolean swapCase, int colons) {
    static final char DEFAULT_PADDING = '\0';

    private static final String[] MONTHS = {
        "January", "February", "March", "April", "May", "June",
        "July", "August", "September", "October", "November", "December"
    };
    private static final String[] DAYS = {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};
    private static final String[] SHORT_MONTHS = shorten(MONTHS);
    private static final String[] SHORT_DAYS = shorten(DAYS);

    private static final Strftime DATE_AND_TIME = Strftime.compile("%a %b %e %H:%M:%S %Y");
    private static final Strftime US_DATE = Strftime.compile("%m/%d/%y");
    private static final Strftime ISO_DATE = Strftime.compile("%Y-%m-%d");
    private static final Strftime VMS_DATE = Strftime.compile("%e-%^b-%4Y");
    private static final Strftime TIME = Strftime.compile("%H:%M:%S");
    private static final Strftime SHORT_TIME = Strftime.compile("%H:%M");
    private static final Strftime TIME_12 = Strftime.compile("%I:%M:%S %p");

    boolean append(StringBuilder out, ZonedDateTime time, Locale locale, int room) {
        return switch (conversion) {
            case 'Y' -> year(out, time.getYear(), room);
            case 'G' -> year(out, time.get(IsoFields.WEEK_BASED_YEAR), room);
            case 'C' -> number(out, Math.floorDiv(time.getYear(), 100), 2, '0', room);
            case 'y' -> number(out, Math.floorMod(time.getYear(), 100), 2, '0', room);
            case 'g' -> number(out, Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2, '0', room);
            case 'm' -> number(out, time.getMonthValue(), 2, '0', room);
            case 'd' -> number(out, time.getDayOfMonth(), 2, '0', room);
            case 'e' -> number(out, time.getDayOfMonth(), 2, ' ', room);
            case 'j' -> number(out, time.getDayOfYear(), 3, '0', room);
            case 'H' -> number(out, time.getHour(), 2, '0', room);
            case 'k' -> number(out, time.getHour(), 2, ' ', room);
            case 'I' -> number(out, (time.getHour() + 11) % 12 + 1, 2, '0', room);
            case 'l' -> number(out, (time.getHour() + 11) % 12 + 1, 2, ' ', room);
            case 'M' -> number(out, time.getMinute(), 2, '0', room);
            case 'S' -> number(out, time.getSecond(), 2, '0', room);
            case 's' -> number(out, time.toEpochSecond(), 1, '0', room);
            case 'u' -> number(out, weekday(time), 1, '0', room);
            case 'w' -> number(out, weekday(time) % 7, 1, '0', room);
            case 'U' -> number(out, (time.getDayOfYear() + 6 - weekday(time) % 7) / 7, 2, '0', room);
            case 'W' -> number(out, (time.getDayOfYear() + 7 - weekday(time)) / 7, 2, '0', room);
            case 'V' -> number(out, time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0', room);
            case 'L' -> fraction(out, time.getNano(), 3, room);
            case 'N' -> fraction(out, time.getNano(), 9, room);
            case 'A', 'a', 'B', 'b', 'h' -> text(out, name(time, locale), room);
            case 'p', 'P' -> text(out, meridiem(time), room);
            case 'Z' -> text(out, zoneName(time), room);
            case 'z' -> offset(out, time, room);
            case 'c' -> composite(out, DATE_AND_TIME.format(time, locale, room), locale, room);
            case 'D', 'x' -> composite(out, US_DATE.format(time, locale, room), locale, room);
            case 'F' -> composite(out, ISO_DATE.format(time, locale, room), locale, room);
            case 'v' -> composite(out, VMS_DATE.format(time, locale, room), locale, room);
            case 'T', 'X' -> composite(out, TIME.format(time, locale, room), locale, room);
            case 'R' -> composite(out, SHORT_TIME.format(time, locale, room), locale, room);
            case 'r' -> composite(out, TIME_12.format(time, locale, room), locale, room);
            case 'n' -> text(out, "\n", room);
            case 't' -> text(out, "\t", room);
            default -> text(out, "%", room);
        };
    }

    private String name(ZonedDateTime time, Locale locale) {
        boolean full = conversion == 'A' || conversion == 'B';
        boolean day = conversion == 'A' || conversion == 'a';
        String language = locale.getLanguage();
        String name;
        if (language.equals("en") || language.isEmpty()) {
            name = day
                    ? (full ? DAYS : SHORT_DAYS)[weekday(time) - 1]
                    : (full ? MONTHS : SHORT_MONTHS)[time.getMonthValue() - 1];
        } else {
            TextStyle style = full ? TextStyle.FULL : TextStyle.SHORT;
            name = day
                    ? time.getDayOfWeek().getDisplayName(style, locale)
                    : time.getMonth().getDisplayName(style, locale);
        }
        return upper || swapCase ? name.toUpperCase(locale) : name;
    }

    private String meridiem(ZonedDateTime time) {
        boolean capitals = conversion == 'p' ? !swapCase : upper || swapCase;
        if (time.getHour() < 12) return capitals ? "AM" : "am";
        return capitals ? "PM" : "pm";
    }

    private String zoneName(ZonedDateTime time) {
        String name = Zones.abbreviation(time);
        if (swapCase) return name.toLowerCase(Locale.ROOT);
        return upper ? name.toUpperCase(Locale.ROOT) : name;
    }

    private boolean year(StringBuilder out, int year, int room) {
        return number(out, year, year < 0 ? 5 : 4, '0', room);
    }

    private boolean number(StringBuilder out, long value, int usualWidth, char usualFill, int room) {
        long magnitude = Math.abs(value);
        int length = value < 0 ? 2 : 1;
        for (long rest = magnitude; rest >= 10; rest /= 10) length++;
        int total = unpadded ? length : Math.max(length, width > 0 ? width : usualWidth);
        if (total > room) return false;
        if ((padding == DEFAULT_PADDING ? usualFill : padding) == '0') {
            if (value < 0) out.append('-');
            fill(out, '0', total - length).append(magnitude);
        } else {
            fill(out, ' ', total - length).append(value);
        }
        return true;
    }

    private boolean fraction(StringBuilder out, int nanos, int usualDigits, int room) {
        int digits = width > 0 ? width : usualDigits;
        if (digits > room) return false;
        out.append(Integer.toString(1_000_000_000 + nanos), 1, 1 + Math.min(digits, 9));
        fill(out, '0', digits - 9);
        return true;
    }

    private boolean offset(StringBuilder out, ZonedDateTime time, int room) {
        int signed = time.getOffset().getTotalSeconds();
        boolean negative = signed < 0 || (unpadded && time.getZone().equals(Zones.DECLARED_UTC));
        int seconds = Math.abs(signed);
        boolean showSeconds = colons == 2 || (colons == 3 && seconds % 60 != 0);
        boolean showMinutes = colons < 3 || seconds % 3600 != 0;
        int tail = (showMinutes ? (colons == 0 ? 2 : 3) : 0) + (showSeconds ? 3 : 0);
        int total = Math.max(width, 3 + tail);
        if (total > room) return false;
        int hours = seconds / 3600;
        int spare = total - tail - (hours < 10 ? 2 : 3);
        if (padding == ' ') fill(out, ' ', spare);
        out.append(negative ? '-' : '+');
        if (padding != ' ') fill(out, '0', spare);
        out.append(hours);
        if (showMinutes) twoDigits(colons == 0 ? out : out.append(':'), seconds / 60 % 60);
        if (showSeconds) twoDigits(out.append(':'), seconds % 60);
        return true;
    }

    private boolean text(StringBuilder out, String text, int room) {
        return text.isEmpty() || padded(out, text, unpadded ? 0 : width, room);
    }

    /** Ruby pads these as a whole, even under the "-" flag. */
    private boolean composite(StringBuilder out, @Nullable String text, Locale locale, int room) {
        return text != null && padded(out, upper ? text.toUpperCase(locale) : text, width, room);
    }

    private boolean padded(StringBuilder out, String text, int total, int room) {
        if (Math.max(total, text.length()) > room) return false;
        fill(out, padding == '0' ? '0' : ' ', total - text.length()).append(text);
        return true;
    }

    private static StringBuilder fill(StringBuilder out, char fill, int count) {
        for (int i = 0; i < count; i++) out.append(fill);
        return out;
    }

    private static void twoDigits(StringBuilder out, int value) {
        out.append(value / 10).append(value % 10);
    }

    private static int weekday(ZonedDateTime time) {
        return time.getDayOfWeek().getValue();
    }

    private static String[] shorten(String[] names) {
        String[] shortened = new String[names.length];
        for (int i = 0; i < names.length; i++) shortened[i] = names[i].substring(0, 3);
        return shortened;
    }
}
