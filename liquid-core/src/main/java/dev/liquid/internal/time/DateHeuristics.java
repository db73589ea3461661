package dev.liquid.internal.time;

import static dev.liquid.internal.time.DateFields.ABSENT;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds date fields in free text as Ruby's {@code Date._parse} does: it cuts out the weekday, then
 * the time, then the first spelling of a date that fits, and ignores the rest.
 */
final class DateHeuristics {
    /** Larger numbers are read as this, which is out of range for every field. */
    private static final int TOO_LARGE = 2_000_000_000;

    private static final String JAPANESE_ERAS = "mtshr";
    private static final int[] JAPANESE_YEAR_ZERO = {1867, 1911, 1925, 1988, 2018};

    private final DateFields fields = new DateFields();
    private final Matcher match;
    private String rest;
    private boolean literalYear;
    private boolean beforeChrist;

    private DateHeuristics(String text) {
        match = DatePatterns.NOISE.matcher(text);
        rest = match.replaceAll(" ");
    }

    /** Takes lower-case text of bounded length. */
    static DateFields scan(String text) {
        return new DateHeuristics(text).findFields();
    }

    private DateFields findFields() {
        cut(DatePatterns.WEEKDAY);
        if (cut(DatePatterns.TIME)) readTime();
        if (!readFullDate() && !readIsoFragment()) readLoneField();
        if (cut(DatePatterns.BEFORE_CHRIST)) beforeChrist = true;
        if (cut(DatePatterns.LEFTOVER)) readLeftover(number(1));
        if (fields.year != ABSENT) {
            if (beforeChrist) fields.year = 1 - fields.year;
            if (!literalYear) fields.year = fullYear(fields.year);
        }
        return fields;
    }

    private void readTime() {
        fields.zone = match.group("zone");
        String time = match.group("time");
        if (!match.usePattern(DatePatterns.TIME_PARTS).reset(time).lookingAt()) return;
        fields.hour = number(1);
        fields.minute = number(2);
        fields.second = number(3);
        if (group(4) != null) fields.setFraction(match.group(4));
        if (group(5) != null && fields.hour < TOO_LARGE) {
            fields.hour = fields.hour % 12 + ("p".equals(group(5)) ? 12 : 0);
        }
    }

    private boolean readFullDate() {
        if (cut(DatePatterns.DAY_FIRST)) {
            readEra(group(3));
            assign(group(4), monthNumber(2), group(1));
        } else if (cut(DatePatterns.MONTH_FIRST)) {
            readEra(group(3));
            assign(group(4), monthNumber(1), group(2));
        } else if (cut(DatePatterns.DASHED)) {
            readNumbers();
        } else if (cut(DatePatterns.JAPANESE)) {
            fields.year = JAPANESE_YEAR_ZERO[JAPANESE_ERAS.indexOf(match.group(1))] + number(2);
            fields.month = number(3);
            fields.day = number(4);
        } else if (cut(DatePatterns.DASHED_DAY_FIRST)) {
            assign(group(3), monthNumber(2), group(1));
        } else if (cut(DatePatterns.DASHED_MONTH_FIRST)) {
            assign(group(3), monthNumber(1), group(2));
        } else if (cut(DatePatterns.SLASHED) || cut(DatePatterns.DOTTED)) {
            readNumbers();
        } else {
            return false;
        }
        return true;
    }

    /** Reads a date of numbers alone. Unless the year comes first, people differ about their order. */
    private void readNumbers() {
        assign(group(1), group(2), group(3));
        if (looksLikeYear(group(1)) || looksLikeYear(group(2))) return;
        int year = literalYear ? number(3) : fullYear(number(3));
        fields.otherDays = List.of(
                new DateFields.OtherDay(year, number(1), number(2)),
                new DateFields.OtherDay(year, number(2), number(1)));
    }

    private static int fullYear(int year) {
        return year < 0 || year > 99 ? year : year + (year >= 69 ? 1900 : 2000);
    }

    private void readEra(@Nullable String era) {
        beforeChrist = era != null && era.startsWith("b");
    }

    private boolean readIsoFragment() {
        // Ruby recognises week dates, then makes no use of them.
        if (cut(DatePatterns.WEEK) || cut(DatePatterns.DAY_OF_WEEK)) return true;
        if (cut(DatePatterns.YEARLESS) || cut(DatePatterns.YEARLESS_COMPACT)) {
            fields.month = number(1);
            fields.day = number(2);
        } else if (!find(DatePatterns.FRACTION_THEN_DAY) && cut(DatePatterns.YEAR_AND_DAY)) {
            fields.year = number(1);
            fields.dayOfYear = number(2);
        } else if (!find(DatePatterns.DIGIT_THEN_DAY) && cut(DatePatterns.DAY_OF_YEAR)) {
            fields.dayOfYear = number(1);
        } else {
            return false;
        }
        return true;
    }

    private void readLoneField() {
        if (cut(DatePatterns.YEAR_ONLY)) {
            fields.year = number(1);
        } else if (cut(DatePatterns.MONTH_ONLY)) {
            fields.month = value(monthNumber(1));
        } else if (cut(DatePatterns.DAY_ONLY)) {
            fields.day = number(1);
        } else if (cut(DatePatterns.COMPACT)) {
            readCompact();
        }
    }

    /** Reads a run of digits. If a fraction follows, the last two are seconds and the fields are counted from the right. */
    private void readCompact() {
        String time = group(3);
        String fraction = group(4);
        String zone = group(5);
        if (time == null && fraction != null) {
            readBackwards(match.group(2));
        } else {
            readForwards(match.group(2));
        }
        if (time != null && time.length() % 2 == 0) {
            if (fraction != null) {
                readBackwards(time);
            } else {
                readCompactTime(time);
            }
        }
        if ("-".equals(group(1)) && fields.year != ABSENT) fields.year = -fields.year;
        if (fraction != null) fields.setFraction(fraction);
        if (zone != null) {
            fields.zone =
                    zone.startsWith("[") ? zone.substring(Math.max(zone.indexOf(':'), 0) + 1, zone.length() - 1) : zone;
        }
    }

    private void readForwards(String digits) {
        int length = digits.length();
        switch (length) {
            case 2 -> fields.day = value(digits);
            case 3, 5, 7 -> {
                if (length > 3) fields.year = value(digits.substring(0, length - 3));
                fields.dayOfYear = value(digits.substring(length - 3));
            }
            case 4, 6, 8, 10, 12, 14 -> {
                int yearDigits = Math.min(length - 4, 4);
                if (yearDigits > 0) fields.year = value(digits.substring(0, yearDigits));
                literalYear = yearDigits == 4;
                fields.month = pair(digits, yearDigits);
                fields.day = pair(digits, yearDigits + 2);
                readCompactTime(digits.substring(yearDigits + 4));
            }
            default -> {}
        }
    }

    private void readCompactTime(String digits) {
        if (digits.length() >= 2) fields.hour = pair(digits, 0);
        if (digits.length() >= 4) fields.minute = pair(digits, 2);
        if (digits.length() >= 6) fields.second = pair(digits, 4);
    }

    private void readBackwards(String digits) {
        int length = digits.length();
        if (length > 8 && length % 2 == 1) return;
        fields.second = pair(digits, length - 2);
        if (length > 2) fields.minute = pair(digits, length - 4);
        if (length > 4) fields.hour = pair(digits, length - 6);
        if (length > 6) fields.day = pair(digits, length - 8);
        if (length > 8) fields.month = pair(digits, length - 10);
        if (length > 10) fields.year = value(digits.substring(0, length - 10));
        if (length == 14) literalYear = true;
    }

    private void readLeftover(int number) {
        if (fields.hour != ABSENT && fields.day == ABSENT) {
            if (number >= 1 && number <= 31) fields.day = number;
        } else if (fields.day != ABSENT && fields.hour == ABSENT && number <= 24) {
            fields.hour = number;
        }
    }

    /** Sets year, month and day from three numbers, and reorders them if another one can only be the year. */
    private void assign(@Nullable String year, @Nullable String month, @Nullable String day) {
        if (year != null && month != null && day == null) {
            day = month;
            month = year;
            year = null;
        }
        if (year == null && looksLikeYear(day)) {
            year = day;
            day = null;
        }
        if (year != null && Character.isLetter(year.charAt(year.length() - 1))) {
            String ordinal = year.substring(year.startsWith("'") ? 1 : 0, year.length() - 2);
            year = day;
            day = ordinal;
        }
        if (looksLikeYear(month)) {
            String first = year;
            year = month;
            month = day;
            day = first;
        }
        if (looksLikeYear(day)) {
            String first = year;
            year = day;
            day = first;
        }
        if (year != null) {
            literalYear = year.replace("'", "").length() > 2 || year.contains("-") || year.contains("+");
            fields.year = year.contains("-") ? -value(year) : value(year);
        }
        fields.month = value(month);
        fields.day = value(day);
    }

    private static boolean looksLikeYear(@Nullable String number) {
        return number != null && (number.length() > 2 || number.startsWith("'"));
    }

    private boolean find(Pattern shape) {
        return match.usePattern(shape).reset(rest).find();
    }

    /** Replaces the first match with a space and leaves its groups to be read. */
    private boolean cut(Pattern shape) {
        if (!find(shape)) return false;
        rest = rest.substring(0, match.start()) + ' ' + rest.substring(match.end());
        return true;
    }

    private @Nullable String group(int index) {
        return match.group(index);
    }

    private int number(int group) {
        return value(group(group));
    }

    private String monthNumber(int group) {
        return Integer.toString(DatePatterns.MONTH_NAMES.indexOf(match.group(group)) / 4 + 1);
    }

    private static int pair(String digits, int start) {
        return value(digits.substring(Math.max(start, 0), start + 2));
    }

    /** The value of the digits, without any sign or apostrophe. */
    private static int value(@Nullable String number) {
        if (number == null) return ABSENT;
        long value = 0;
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c >= '0' && c <= '9') value = Math.min(value * 10 + (c - '0'), TOO_LARGE);
        }
        return (int) value;
    }
}
