package dev.liquid.bench.model;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What a jte application writes in place of filters. */
public final class ViewHelpers {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMM d, yyyy", Locale.ENGLISH);

    private ViewHelpers() {}

    public static String upcase(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    public static String downcase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String capitalize(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String truncate(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length - 3) + "...";
    }

    public static String orElse(String text, String fallback) {
        return text == null || text.isEmpty() ? fallback : text;
    }

    public static String urlEncode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }
}
