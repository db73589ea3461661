package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.EncodingFilters;
import dev.liquid.internal.filters.FilterTable;
import dev.liquid.internal.filters.HtmlFilters;
import dev.liquid.internal.filters.Marks;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.lang.Character.UnicodeScript;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jekyll's filters that escape, measure or convert one value. */
final class JekyllTextFilters {
    private static final Set<UnicodeScript> CJK =
            Set.of(UnicodeScript.HAN, UnicodeScript.KATAKANA, UnicodeScript.HIRAGANA, UnicodeScript.HANGUL);
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private JekyllTextFilters() {}

    static void addTo(FilterTable table) {
        table.add("jsonify", HtmlFilters::json);
        table.add("cgi_escape", EncodingFilters::urlEncode);
        table.add("xml_escape", JekyllTextFilters::xmlEscape);
        table.add("inspect", (input, values) -> xmlEscape(Printing.inspect(input, values), values));
        table.add(
                "normalize_whitespace",
                (input, values) -> Marks.like(
                        input,
                        Strings.strip(
                                SPACES.matcher(Printing.text(input, values)).replaceAll(" "))));
        table.add("number_of_words", null, JekyllTextFilters::numberOfWords);
        table.add("to_integer", JekyllTextFilters::toInteger);
        table.add(
                "slugify",
                null,
                (input, mode, values) -> input == null
                        ? null
                        : Slugs.of(
                                Printing.text(input, values),
                                Comparisons.isTruthy(mode) ? Printing.text(mode, values) : "default",
                                values.budget()));
    }

    /** It is {@code escape} with XML's name for the apostrophe. */
    private static Object xmlEscape(@Nullable Object input, Values values) {
        Object escaped = Objects.requireNonNullElse(HtmlFilters.escape(input, values), "");
        return Marks.like(escaped, escaped.toString().replace("&#39;", "&apos;"));
    }

    private static Object numberOfWords(@Nullable Object input, @Nullable Object mode, Values values) {
        String text = Printing.text(input, values);
        String modeName = Printing.text(mode, values);
        boolean splitsCjk = modeName.equals("cjk") || modeName.equals("auto");
        int words = 0;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {

            int c = text.codePointAt(i);
            boolean ownWord = splitsCjk && c > Byte.MAX_VALUE && CJK.contains(UnicodeScript.of(c));
            boolean letter = !ownWord && !Strings.isSpace(c);
            words += ownWord || (letter && !inWord) ? 1 : 0;
            inWord = letter;
        }
        return words;
    }

    private static Object toInteger(@Nullable Object input, Values values) {
        if (input instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        ZonedDateTime date = Dates.isDate(input) ? Dates.read(input, values) : null;
        Number integer = date != null ? (Number) date.toEpochSecond() : Numbers.truncated(input, values.budget());
        if (integer == null) {
            throw Fault.of("to_integer cannot convert " + Printing.describe(input) + ".");
        }
        return integer;
    }
}
