package dev.liquid.internal.filters;

import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Search;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** Filters that replace or remove a part of a text. */
final class ReplacingFilters {
    private ReplacingFilters() {}

    static void addTo(FilterTable table) {
        table.filter("replace", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .optional("replacement", Takes.TEXT, "")
                .help("Replaces a part wherever it stands.", "{{ 'a-b-c' | replace: '-', '+' }}", "a+b+c")
                .is((input, part, replacement, values) -> replace(input, part, replacement, true, values));
        table.filter("replace_first", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .optional("replacement", Takes.TEXT, "")
                .help("Replaces a part where it first stands.", "{{ 'a-b-c' | replace_first: '-', '+' }}", "a+b-c")
                .is((input, part, replacement, values) -> replace(input, part, replacement, false, values));
        table.filter("replace_last", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .required("replacement", Takes.TEXT)
                .help("Replaces a part where it last stands.", "{{ 'a-b-c' | replace_last: '-', '+' }}", "a-b+c")
                .is(ReplacingFilters::replaceLast);
        table.filter("remove", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .help("Removes a part wherever it stands.", "{{ 'a-b-c' | remove: '-' }}", "abc")
                .is((input, part, values) -> replace(input, part, "", true, values));
        table.filter("remove_first", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .help("Removes a part where it first stands.", "{{ 'a-b-c' | remove_first: '-' }}", "ab-c")
                .is((input, part, values) -> replace(input, part, "", false, values));
        table.filter("remove_last", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .help("Removes a part where it last stands.", "{{ 'a-b-c' | remove_last: '-' }}", "a-bc")
                .is((input, part, values) -> replaceLast(input, part, "", values));
    }

    private static String replace(
            @Nullable Object input, @Nullable Object part, @Nullable Object with, boolean all, Values values) {
        String text = Printing.text(input, values);
        String needle = Printing.text(part, values);
        String replacement = Printing.text(with, values);
        int found = Search.indexOf(text, needle, 0);
        if (found < 0) {
            return text;
        }
        TextBuilder result = new TextBuilder(values.budget());
        int copied = 0;
        while (found >= 0) {
            expand(replacement, text, found, found + needle.length(), result.append(text, copied, found));
            copied = found + needle.length();
            found = all ? nextMatch(text, needle, copied) : -1;
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** The empty string is found between all code points. */
    private static int nextMatch(String text, String needle, int from) {
        if (!needle.isEmpty()) {
            return Search.indexOf(text, needle, from);
        }
        return from < text.length() ? text.offsetByCodePoints(from, 1) : -1;
    }

    /** Ruby reads backslashes in a replacement: the match, the text before or after it, or a group that is not there. */
    private static void expand(String replacement, String text, int start, int end, TextBuilder result) {
        int copied = 0;
        for (int at = replacement.indexOf('\\');
                at >= 0 && at + 1 < replacement.length();
                at = replacement.indexOf('\\', copied)) {
            result.append(replacement, copied, at);
            copied = at + 2;
            switch (replacement.charAt(at + 1)) {
                case '0', '&' -> result.append(text, start, end);
                case '`' -> result.append(text, 0, start);
                case '\'' -> result.append(text, end, text.length());
                case '\\' -> result.append('\\');
                case '1', '2', '3', '4', '5', '6', '7', '8', '9', '+' -> {}
                default -> result.append(replacement, at, at + 2);
            }
        }
        result.append(replacement, copied, replacement.length());
    }

    private static String replaceLast(
            @Nullable Object input, @Nullable Object part, @Nullable Object with, Values values) {
        String text = Printing.text(input, values);
        String needle = Printing.text(part, values);
        int found = Search.lastIndexOf(text, needle);
        return found < 0
                ? text
                : new TextBuilder(values.budget())
                        .append(text, 0, found)
                        .append(Printing.text(with, values))
                        .append(text, found + needle.length(), text.length())
                        .toString();
    }
}
