package dev.liquid.internal.filters;

import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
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
import org.jspecify.annotations.Nullable;

/** Filters that take a part of a text. They count code points. */
final class CuttingFilters {
    /** A filter whose first argument is a count. */
    @FunctionalInterface
    private interface Counting {
        @Nullable
        Object apply(
                @Nullable Object input, @Nullable Object count, @Nullable Object other, boolean literal, Values values);
    }

    private CuttingFilters() {}

    static void addTo(FilterTable table) {
        table.filter("slice", Takes.SIZED, Gives.PART)
                .required("start", Takes.NUMBER)
                .optional("length", Takes.NUMBER, null)
                .help("Gives a part of a text or list. The first place is 0.", "{{ 'Liquid' | slice: 1, 3 }}", "iqu")
                .binds(arguments -> bind(arguments, arguments, CuttingFilters::slice));
        table.filter("truncate", Takes.TEXT, Gives.TEXT)
                .optional("length", Takes.NUMBER, 50)
                .optional("ending", Takes.TEXT, "...")
                .help("Shortens a text to a length, with its ending.", "{{ 'a red mug' | truncate: 8 }}", "a red...")
                .binds(arguments -> bind(arguments, arguments.subList(0, 1), CuttingFilters::truncate));
        table.filter("truncatewords", Takes.TEXT, Gives.TEXT)
                .optional("words", Takes.NUMBER, 15)
                .optional("ending", Takes.TEXT, "...")
                .help("Shortens a text to a number of words.", "{{ 'a red mug' | truncatewords: 2 }}", "a red...")
                .binds(arguments -> bind(arguments, arguments.subList(0, 1), CuttingFilters::truncateWords));
        table.filter("split", Takes.TEXT, Gives.TEXTS)
                .required("separator", Takes.TEXT)
                .help("Cuts a text into a list.", "{{ 'a,b' | split: ',' | last }}", "b")
                .is(CuttingFilters::split);
    }

    private static FilterDefinition.Call bind(List<Expr> arguments, List<Expr> counts, Counting filter) {
        Expr first = arguments.get(0);
        Expr second = arguments.get(1);
        boolean literal = counts.stream().allMatch(Constant.class::isInstance);
        return (input, frame) ->
                filter.apply(input, first.evaluate(frame), second.evaluate(frame), literal, frame.values);
    }

    private static Object slice(
            @Nullable Object input, @Nullable Object offset, @Nullable Object count, boolean literal, Values values) {
        long from = Numbers.integerArgument(offset, values.budget());
        long length = Comparisons.isTruthy(count) ? Numbers.integerArgument(count, values.budget()) : 1;
        if (input instanceof List<?> list) {
            int size =
                    from < 0 ? list.size() : LazyList.sizeUpTo(list, Numbers.saturatedSum(from, Math.max(0, length)));
            int start = start(from, length, size);
            return new BuiltList(values.budget())
                    .appendAll(start < 0 ? List.of() : list.subList(start, end(start, length, size)));
        }
        CharSequence text = Printing.markedText(input, values);
        String plain = text.toString();
        int size = Strings.length(plain);
        int start = start(from, length, size);
        return start < 0
                ? ""
                : Cuts.counted(
                        text,
                        offset(plain, size, start),
                        offset(plain, size, end(start, length, size)),
                        literal,
                        from < 0,
                        values);
    }

    /** Turns an index among a text's code points, of which it has {@code size}, into one among its chars. */
    private static int offset(String text, int size, int index) {
        return size == text.length() ? index : text.offsetByCodePoints(0, index);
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
            @Nullable Object input, @Nullable Object limit, @Nullable Object ellipsis, boolean literal, Values values) {
        if (input == null) {
            return null;
        }
        CharSequence text = Printing.markedText(input, values);
        long length = Numbers.integerArgument(limit, values.budget());
        int size = Strings.length(text.toString());
        if (size <= length) {
            return text;
        }
        CharSequence end = Printing.markedText(ellipsis, values);
        int kept = (int) Math.max(0, Math.max(0, length) - Strings.length(end.toString()));
        return Marks.concat(
                Cuts.counted(text, 0, offset(text.toString(), size, kept), literal, false, values), end, values);
    }

    private static @Nullable Object truncateWords(
            @Nullable Object input, @Nullable Object limit, @Nullable Object ellipsis, boolean literal, Values values) {
        if (input == null) {
            return null;
        }
        CharSequence text = Printing.markedText(input, values);
        String plain = text.toString();
        long words = Math.max(1, Numbers.integerArgument(limit, values.budget()));
        int end = 0;
        for (long word = 0; word < words; word++) {
            end = endOfWord(plain, Strings.skipSpace(plain, end, plain.length()));
            // Even space after the last word counts as more text, because Ruby's split leaves an empty field there.
            if (end == plain.length()) {
                return text;
            }
        }
        return Marks.concat(
                Marks.respaced(Cuts.counted(text, 0, end, literal, false, values), CuttingFilters::singleSpaced, true),
                ellipsis,
                values);
    }

    /** Joins the words of a text that ends with one. */
    private static String singleSpaced(String text) {
        StringBuilder words = new StringBuilder();
        for (int start = Strings.skipSpace(text, 0, text.length()); start < text.length(); ) {
            int end = endOfWord(text, start);
            words.append(words.isEmpty() ? "" : " ").append(text, start, end);
            start = Strings.skipSpace(text, end, text.length());
        }
        return words.toString();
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
        CharSequence text = Printing.markedText(input, values);
        CharSequence marked = Printing.markedText(pattern, values);
        String plain = text.toString();
        String separator = marked.toString();
        boolean atSpace = separator.equals(" ");
        boolean byAuthor = Marks.isAuthors(marked);
        BuiltList fields = new BuiltList(values.budget());
        int emptyFields = 0;
        boolean dataCutBefore = false;
        for (int start = atSpace ? Strings.skipSpace(plain, 0, plain.length()) : 0; start < plain.length(); ) {
            int end = atSpace
                    ? endOfWord(plain, start)
                    : separator.isEmpty()
                            ? plain.offsetByCodePoints(start, 1)
                            : Search.indexOf(plain, separator, start);
            end = end < 0 ? plain.length() : end;
            int next = atSpace
                    ? Strings.skipSpace(plain, end, plain.length())
                    : Math.min(plain.length(), end + separator.length());
            boolean dataCutAfter =
                    end < plain.length() && (!byAuthor || (next > end && Cuts.touchesData(text, end, next)));
            if (end == start) {
                emptyFields++;
            } else {
                CharSequence field = Marks.part(text, start, end, values);
                fields.appendAll(Collections.nCopies(emptyFields, ""))
                        .append(dataCutBefore || dataCutAfter ? Marks.asData(field) : field);
                emptyFields = 0;
            }
            dataCutBefore = dataCutAfter;
            start = next;
        }
        return fields;
    }
}
