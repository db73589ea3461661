package dev.liquid.internal.time;

import java.util.regex.Pattern;

/** The spellings of dates that Ruby recognises, for lower-case text with single spaces. */
final class DatePatterns {
    static final String MONTH_NAMES = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";

    // Spelled out because the meaning of \b for other scripts differs between Java versions.
    private static final String START = "(?<![\\p{IsAlphabetic}\\p{Nd}])";
    private static final String END = "(?![\\p{IsAlphabetic}\\p{Nd}])";
    private static final String MONTH = "(" + MONTH_NAMES + ")";
    private static final String ORDINAL = "(?:st|nd|rd|th)" + END;
    private static final String ERA = "(ce|c\\.e\\.|bce|b\\.c\\.e\\.|ad|a\\.d\\.|bc|b\\.c\\.)?";
    private static final String MERIDIEM = " ?([ap])(?:m" + END + "|\\.m\\.)";
    private static final String NUMBER = "('?\\d+)";
    private static final String SIGNED = "('?-?\\d+)";

    /** Keeps a search from trying again at each digit of a number. */
    private static final String FRESH = "(?!(?<=\\d)\\d)";

    private static final String COLON_TIME = "\\d+ *: *\\d+(?: *: *\\d+(?:[,.]\\d*)?)?";
    private static final String UNIT_TIME = "\\d+ *h(?: *\\d+m?(?: *\\d+s?)?)?";
    private static final String ZONE = "(?:gmt|utc?)?[-+]\\d+(?:[,.:]\\d+(?::\\d+)?)?"
            + "|[\\p{IsAlphabetic}. ]+(?:standard|daylight) time"
            + END
            + "|\\p{IsAlphabetic}+(?: dst)?"
            + END;

    static final Pattern NOISE = of("[^-+',./:@\\[\\]\\p{IsAlphabetic}\\p{Nd}]+");
    static final Pattern WEEKDAY = of(START, "(?:sun|mon|tue|wed|thu|fri|sat)[^-/\\d ]*");
    static final Pattern TIME = of(
            FRESH,
            "(?<time>(?:" + COLON_TIME + "|" + UNIT_TIME + ")(?: *" + MERIDIEM + ")?",
            "|\\d+ *" + MERIDIEM + ")",
            "(?: *(?<zone>" + ZONE + "))?");
    static final Pattern TIME_PARTS =
            of("(\\d+)h?(?: *:? *(\\d+)m?(?: *:? *(\\d+)(?:[,.](\\d+))?s?)?)?(?: *", MERIDIEM, ")?");

    static final Pattern DAY_FIRST = of(
            FRESH, NUMBER + "[^-\\d ]* *", MONTH + "[^-\\d ']*", "(?: *" + ERA + " *('?-?\\d+(?:" + ORDINAL + ")?))?");
    static final Pattern MONTH_FIRST =
            of(START, MONTH + "[^-\\d ']* *", NUMBER + "[^-\\d ']*", "(?: *+,? *" + ERA + " *" + SIGNED + ")?");
    static final Pattern DASHED = of(FRESH, "('?[-+]?\\d+)-(\\d+)-", SIGNED);
    static final Pattern JAPANESE = of(START, "([mtshr])(\\d+)\\.(\\d+)\\.(\\d+)");
    static final Pattern DASHED_DAY_FIRST = of(FRESH, SIGNED, "-", MONTH, "[^-/.]*-", SIGNED);
    static final Pattern DASHED_MONTH_FIRST = of(START, MONTH, "[^-/.]*-", SIGNED, "(?:-", SIGNED, ")?");
    static final Pattern SLASHED = of(FRESH, SIGNED, "/ *", NUMBER, "(?:\\D *", SIGNED, ")?");
    static final Pattern DOTTED = of(FRESH, SIGNED, "\\. *", NUMBER, "\\. *", SIGNED);

    static final Pattern WEEK =
            of("(?:", START, "(?:(?:\\d\\d|\\d{4})-?)?|(?<=[\\p{IsAlphabetic}\\p{Nd}])-)w\\d\\d(?:-?\\d)?", END);
    static final Pattern DAY_OF_WEEK = of("-w-\\d", END);
    static final Pattern YEARLESS = of("--(\\d\\d)?-(\\d\\d)", END);
    static final Pattern YEARLESS_COMPACT = of("--(\\d\\d)(\\d\\d)?", END);
    static final Pattern FRACTION_THEN_DAY = of("[,.](?:\\d\\d|\\d{4})-\\d{3}", END);
    static final Pattern YEAR_AND_DAY = of(START, "(\\d\\d|\\d{4})-(\\d{3})", END);
    static final Pattern DIGIT_THEN_DAY = of("\\d-\\d{3}", END);
    static final Pattern DAY_OF_YEAR = of("(?<=[\\p{IsAlphabetic}\\p{Nd}])-(\\d{3})", END);

    static final Pattern YEAR_ONLY = of("'(\\d+)", END);
    static final Pattern MONTH_ONLY = of(START, MONTH, "[^ ]*");
    static final Pattern DAY_ONLY = of(FRESH, "(\\d+)", ORDINAL);
    static final Pattern COMPACT = of(
            "([-+]?)(\\d{2,14})",
            " *t? *(\\d{2,6})?(?:[,.](\\d*))?",
            "(?: *(z" + END + "|[-+]\\d{1,4}" + END + "|\\[[-+]?\\d[^\\]]*\\]))?");
    static final Pattern BEFORE_CHRIST = of(START, "(?:bce?", END, "|b\\.c\\.)");
    static final Pattern LEFTOVER = of("\\A *(\\d\\d?) *\\z");

    private DatePatterns() {}

    private static Pattern of(String... parts) {
        return Pattern.compile(String.join("", parts));
    }
}
