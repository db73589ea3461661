package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.EncodingFilters;
import dev.liquid.internal.filters.FilterTable;
import dev.liquid.internal.filters.HtmlFilters;
import dev.liquid.internal.filters.Marks;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Html;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.lang.Character.UnicodeScript;
import java.time.ZonedDateTime;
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
        table.filter("jsonify", Takes.ANY, Gives.TEXT)
                .help("Writes a value as JSON.", "{{ sizes | jsonify }}", "[\"S\",\"M\",\"L\"]")
                .is(HtmlFilters::json);
        table.filter("cgi_escape", Takes.TEXT, Gives.TEXT)
                .help("Encodes a text for the query of an address.", "{{ 'a b&c' | cgi_escape }}", "a+b%26c")
                .is(EncodingFilters::urlEncode);
        table.filter("xml_escape", Takes.TEXT, Gives.TEXT)
                .help("Makes XML show as text.", "{{ '<a>' | xml_escape }}", "&lt;a&gt;")
                .is(JekyllTextFilters::xmlEscape);
        table.filter("inspect", Takes.ANY, Gives.TEXT)
                .help(
                        "Writes a value in Ruby's notation, escaped.",
                        "{{ items | map: 'price' | inspect }}",
                        "[5, 2, 5]")
                .is((input, values) -> inspect(input, values));
        table.filter("normalize_whitespace", Takes.TEXT, Gives.TEXT)
                .help(
                        "Leaves one space between words, and none at the ends.",
                        "{{ ' a   b ' | normalize_whitespace }}",
                        "a b")
                .is((input, values) -> Marks.respaced(
                        Printing.markedText(input, values),
                        text -> Strings.strip(SPACES.matcher(text).replaceAll(" ")),
                        true));
        table.filter("number_of_words", Takes.TEXT, Gives.NUMBER)
                .optional("mode", Takes.TEXT, null)
                .help("Counts the words of a text.", "{{ 'a red mug' | number_of_words }}", "3")
                .is(JekyllTextFilters::numberOfWords);
        table.filter("to_integer", Takes.ANY, Gives.NUMBER)
                .help("Makes a whole number of a value.", "{{ '7.5' | to_integer }}", "7")
                .is(JekyllTextFilters::toInteger);
        table.filter("slugify", Takes.TEXT, Gives.TEXT)
                .optional("mode", Takes.TEXT, null)
                .help("Makes a part of an address of a title.", "{{ 'A red mug!' | slugify }}", "a-red-mug")
                .is((input, mode, values) -> input == null
                        ? null
                        : Slugs.of(
                                Printing.text(input, values),
                                Comparisons.isTruthy(mode) ? Printing.text(mode, values) : "default",
                                values.budget()));
    }

    private static Object inspect(@Nullable Object input, Values values) {
        int reads = values.sealedReads();
        return xmlEscape(values.derived(Printing.inspect(input, values), reads), values);
    }

    /** It is {@code escape} with XML's name for the apostrophe. */
    private static Object xmlEscape(@Nullable Object input, Values values) {
        return HtmlFilters.escaped(input, text -> Html.escape(text).replace("&#39;", "&apos;"), values);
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
