package dev.liquid.internal.time;

import org.jspecify.annotations.Nullable;

/** Reads what follows a percent sign: flags, width, modifier and conversion, in that order. */
final class DirectiveScanner {
    private static final String CONVERSIONS = "aAbBcCdDeFgGhHIjklLmMnNpPrRsStTuUvVwWxXyYzZ%";
    private static final String AFTER_E = "cCxXyY";
    private static final String AFTER_O = "deHkIlmMSuUVwWy";

    private final String pattern;
    private int position;

    DirectiveScanner(String pattern) {
        this.pattern = pattern;
    }

    /** Where the search for the next directive starts. */
    int position() {
        return position;
    }

    /** The directive that starts at {@code start}, or null if Ruby copies it as text. */
    @Nullable
    Directive scan(int start) {
        char padding = Directive.DEFAULT_PADDING;
        boolean unpadded = false;
        boolean upper = false;
        boolean swapCase = false;
        for (position = start; "-0^#_".indexOf(peek(0)) >= 0; position++) {
            switch (peek(0)) {
                case '-' -> {
                    unpadded = true;
                    padding = Directive.DEFAULT_PADDING;
                }
                case '^' -> upper = true;
                case '#' -> swapCase = true;
                case '_' -> padding = ' ';
                default -> padding = '0';
            }
        }
        long width = 0;
        for (; peek(0) >= '0' && peek(0) <= '9'; position++) {
            width = width * 10 + (peek(0) - '0');
            if (width > Integer.MAX_VALUE) return null;
        }
        if (position == pattern.length()) {
            throw new IllegalArgumentException("the date format ends inside a directive");
        }
        int colons = 0;
        while (colons < 3 && peek(colons) == ':') colons++;
        if (colons > 0 && peek(colons) != 'z') return null;
        position += colons;
        if ((peek(0) == 'E' && AFTER_E.indexOf(peek(1)) >= 0) || (peek(0) == 'O' && AFTER_O.indexOf(peek(1)) >= 0)) {
            position++;
        }
        char conversion = peek(0);
        if (CONVERSIONS.indexOf(conversion) < 0) return null;
        position++;
        return new Directive(conversion, (int) width, padding, unpadded, upper, swapCase, colons);
    }

    private char peek(int ahead) {
        return position + ahead < pattern.length() ? pattern.charAt(position + ahead) : '\0';
    }
}
