package dev.liquid.internal.filters;

import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Search;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Filters that take a part of a text. They count code points, and what they leave of tags is never safe markup. */
final class CuttingFilters {
    private static final Pattern CUT_ENTITY = Pattern.compile("&#?+\\w*+\\z");

    private CuttingFilters() {}

    static void addTo(FilterTable table) {
        table.filter("slice", Takes.ANY, Gives.PART)
                .required("start", Takes.NUMBER)
                .optional("length", Takes.NUMBER, null)
                .help("Gives a part of a text or list. The first place is 0.", "{{ 'Liquid' | slice: 1, 3 }}", "iqu")
                .is(CuttingFilters::slice);
        table.filter("truncate", Takes.TEXT, Gives.TEXT)
                .optional("length", Takes.NUMBER, 50)
                .optional("ending", Takes.TEXT, "...")
                .help("Shortens a text to a length, with its ending.", "{{ 'a red mug' | truncate: 8 }}", "a red...")
                .is(CuttingFilters::truncate);
        table.filter("truncatewords", Takes.TEXT, Gives.TEXT)
                .optional("words", Takes.NUMBER, 15)
                .optional("ending", Takes.TEXT, "...")
                .help("Shortens a text to a number of words.", "{{ 'a red mug' | truncatewords: 2 }}", "a red...")
                .is(CuttingFilters::truncateWords);
        table.filter("split", Takes.TEXT, Gives.TEXTS)
                .required("separator", Takes.TEXT)
                .help("Cuts a text into a list.", "{{ 'a,b' | split: ',' | last }}", "b")
                .is(CuttingFilters::split);
    }

    private static Object slice(
            @Nullable Object input, @Nullable Object offset, @Nullable Object count, Values values) {
        long from = Numbers.integerArgument(offset, values.budget());
        long length = Comparisons.isTruthy(count) ? Numbers.integerArgument(count, values.budget()) : 1;
        if (input instanceof List<?> list) {
            int size =
                    from < 0 ? list.size() : LazyList.sizeUpTo(list, Numbers.saturatedSum(from, Math.max(0, length)));
            int start = start(from, length, size);
            return new BuiltList(values.budget())
                    .appendAll(start < 0 ? List.of() : list.subList(start, end(start, length, size)));
        }
        String text = Printing.text(input, values);
        int size = Strings.length(text);
        int start = start(from, length, size);
        return start < 0 ? "" : Strings.slice(text, start, end(start, length, size));
    }

    /** Returns -1 if the slice lies outside. */
    private static int start(long from, long length, int size) {
        long start = from < 0 ? from + size : from;
        return start < 0 || start > size || length < 0 ? -1 : (int) start;
    }

    private static int end(int start, long length, int size) {
        return (int) Math.min(size, Numbers.saturatedSum(start, length));
    }

    private static @Nullable Object truncate(
            @Nullable Object input, @Nullable Object limit, @Nullable Object ellipsis, Values values) {
        if (input == null) {
            return null;
        }
        String text = Printing.text(input, values);
        long length = Numbers.integerArgument(limit, values.budget());
        if (Strings.length(text) <= length) {
            return Marks.isEscapedText(input, values) ? input : text;
        }
        String end = Printing.text(ellipsis, values);
        String kept = Strings.slice(text, 0, (int) Math.max(0, Math.max(0, length) - Strings.length(end)));
        return shortened(input, kept, ellipsis, values);
    }

    /** Escaped text has no tag to cut apart, only perhaps an entity. It must not be escaped a second time. */
    private static Object shortened(Object input, String kept, @Nullable Object ellipsis, Values values) {
        if (!Marks.isEscapedText(input, values)) {
            return kept.concat(Printing.text(ellipsis, values));
        }
        return Marks.concat(Marks.like(input, CUT_ENTITY.matcher(kept).replaceFirst("")), ellipsis, values);
    }

    private static @Nullable Object truncateWords(
            @Nullable Object input, @Nullable Object limit, @Nullable Object ellipsis, Values values) {
        if (input == null) {
            return null;
        }
        String text = Printing.text(input, values);
        long words = Math.max(1, Numbers.integerArgument(limit, values.budget()));
        StringBuilder kept = new StringBuilder();
        int end = 0;
        for (long word = 0; word < words; word++) {
            int start = Strings.skipSpace(text, end, text.length());
            end = endOfWord(text, start);
            // Even space after the last word counts as more text, because Ruby's split leaves an empty field there.
            if (end == text.length()) {
                return Marks.isEscapedText(input, values) ? input : text;
            }
            kept.append(word == 0 ? "" : " ").append(text, start, end);
        }
        return shortened(input, kept.toString(), ellipsis, values);
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length() && !Strings.isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** As Ruby's: one space splits at any run of space, and empty fields at the end are dropped. */
    private static Object split(@Nullable Object input, @Nullable Object pattern, Values values) {
        String text = Printing.text(input, values);
        String separator = Printing.text(pattern, values);
        BuiltList fields = new BuiltList(values.budget());
        if (separator.isEmpty()) {
            text.codePoints().forEach(character -> fields.append(Character.toString(character)));
        } else if (separator.equals(" ")) {
            for (int start = Strings.skipSpace(text, 0, text.length()); start < text.length(); ) {
                int end = endOfWord(text, start);
                fields.append(text.substring(start, end));
                start = Strings.skipSpace(text, end, text.length());
            }
        } else {
            splitAt(separator, text, fields);
        }
        return fields;
    }

    private static void splitAt(String separator, String text, BuiltList fields) {
        int emptyFields = 0;
        for (int start = 0; start < text.length(); ) {
            int found = Search.indexOf(text, separator, start);
            int end = found < 0 ? text.length() : found;
            if (end == start) {
                emptyFields++;
            } else {
                fields.appendAll(Collections.nCopies(emptyFields, "")).append(text.substring(start, end));
                emptyFields = 0;
            }
            start = end + separator.length();
        }
    }
}
