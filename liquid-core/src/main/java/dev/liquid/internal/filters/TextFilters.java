package dev.liquid.internal.filters;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Filters that change case or space, or join text. */
public final class TextFilters {
    /** XML knows these only in small letters. */
    private static final Pattern XML_ENTITY = Pattern.compile("&(AMP|LT|GT|QUOT|APOS);");

    private static final int LONG_TEXT = 256;
    private static final int PIECE = 64;

    private TextFilters() {}

    static void addTo(FilterTable table) {
        table.filter("append", Takes.TEXT, Gives.TEXT)
                .required("ending", Takes.TEXT)
                .help("Adds a text at the end.", "{{ 'a' | append: 'b' }}", "ab")
                .is(Marks::concat);
        table.filter("prepend", Takes.TEXT, Gives.TEXT)
                .required("beginning", Takes.TEXT)
                .help("Adds a text at the start.", "{{ 'a' | prepend: 'b' }}", "ba")
                .is((input, prefix, values) -> Marks.concat(prefix, input, values));
        table.filter("upcase", Takes.TEXT, Gives.TEXT)
                .help("Writes a text in capitals.", "{{ 'Mug' | upcase }}", "MUG")
                .is(TextFilters::upcased);
        table.filter("downcase", Takes.TEXT, Gives.TEXT)
                .help("Writes a text in small letters.", "{{ 'Mug' | downcase }}", "mug")
                .is((input, values) -> recased(input, downcase(Printing.text(input, values))));
        table.filter("capitalize", Takes.TEXT, Gives.TEXT)
                .help(
                        "Makes the first letter a capital, and the rest small.",
                        "{{ 'red MUG' | capitalize }}",
                        "Red mug")
                .is((input, values) -> recased(input, capitalize(Printing.text(input, values))));
        table.filter("strip", Takes.TEXT, Gives.TEXT)
                .help("Removes the space at both ends.", "[{{ ' a ' | strip }}]", "[a]")
                .is((input, values) -> Marks.like(input, Strings.strip(Printing.text(input, values))));
        table.filter("lstrip", Takes.TEXT, Gives.TEXT)
                .help("Removes the space at the start.", "[{{ ' a ' | lstrip }}]", "[a ]")
                .is(TextFilters::lstrip);
        table.filter("rstrip", Takes.TEXT, Gives.TEXT)
                .help("Removes the space at the end.", "[{{ ' a ' | rstrip }}]", "[ a]")
                .is(TextFilters::rstrip);
        table.filter("squish", Takes.TEXT, Gives.TEXT)
                .help("Leaves one space between words, and none at the ends.", "[{{ ' a   b ' | squish }}]", "[a b]")
                .is((input, values) -> input == null ? null : Marks.like(input, squish(Printing.text(input, values))));
        table.filter("strip_newlines", Takes.TEXT, Gives.TEXT)
                .help("Removes the line breaks.", "{{ 'a\nb' | strip_newlines }}", "ab")
                .is(TextFilters::stripNewlines);
        table.filter("default", Takes.ANY, Gives.INPUT_OR_ARGUMENT)
                .optional("fallback", Takes.ANY, "")
                .keyword("allow_false", Takes.BOOLEAN)
                .help(
                        "Gives another value for one that is missing, false or empty.",
                        "{{ '' | default: 'none' }}",
                        "none")
                .is(TextFilters::orDefault);
    }

    private static Object recased(@Nullable Object input, String result) {
        return input instanceof Marked marked && marked.kind() == Marked.Kind.JSON ? result : Marks.like(input, result);
    }

    private static Object upcased(@Nullable Object input, Values values) {
        String text = Printing.text(input, values);
        String upper = upcase(text);
        if (!Marks.isMarkup(input)) {
            return recased(input, upper);
        }
        if (!values.escapesHtml()) {
            return Marks.like(input, XML_ENTITY.matcher(upper).replaceAll(entity -> downcase(entity.group())));
        }
        // These two become S and I, which can turn a relative link in a tag into a script.
        boolean spellsAnew = text.contains("<") && (text.contains("ſ") || text.contains("ı"));
        return spellsAnew ? upper : Marks.like(input, upper);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** The JDK takes quadratic time for a long text whose letters expand, such as ß, so that goes in pieces. */
    private static String upcase(String text) {
        if (text.length() < LONG_TEXT || isAscii(text)) {
            return text.toUpperCase(Locale.ROOT);
        }
        StringBuilder upper = new StringBuilder(text.length());
        for (int start = 0, end; start < text.length(); start = end) {
            end = Math.min(text.length(), start + PIECE);
            end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            upper.append(text.substring(start, end).toUpperCase(Locale.ROOT));
        }
        return upper.toString();
    }

    /** Ruby has no rule for a final sigma, and that rule makes the JDK quadratic. */
    public static String downcase(String text) {
        boolean plain = text.indexOf('Σ') < 0 && text.indexOf('İ') < 0;
        return (plain ? text : text.replace('Σ', 'σ').replace("İ", "i\u0307")).toLowerCase(Locale.ROOT);
    }

    private static String capitalize(String text) {
        if (!text.isEmpty() && text.charAt(0) < 0x80) {
            return Character.toUpperCase(text.charAt(0)) + downcase(text.substring(1));
        }
        String first = Strings.first(text);
        String upper = first.toUpperCase(Locale.ROOT);
        String title = Strings.length(upper) == 1
                ? Character.toString(Character.toTitleCase(first.codePointAt(0)))
                : Strings.first(upper)
                        + downcase(upper.substring(Strings.first(upper).length()));
        return title + downcase(text.substring(first.length()));
    }

    private static Object lstrip(@Nullable Object input, Values values) {
        String text = Printing.text(input, values);
        return Marks.like(input, text.substring(Strings.strippedStart(text, 0, text.length())));
    }

    private static Object rstrip(@Nullable Object input, Values values) {
        String text = Printing.text(input, values);
        return Marks.like(input, text.substring(0, Strings.strippedEnd(text, 0, text.length())));
    }

    static String squish(String text) {
        String stripped = Strings.strip(text);
        StringBuilder squished = new StringBuilder(stripped.length());
        for (int i = 0; i < stripped.length(); i++) {
            char c = stripped.charAt(i);
            if (!Strings.isSpace(c) || !Strings.isSpace(stripped.charAt(i - 1))) {
                squished.append(Strings.isSpace(c) ? ' ' : c);
            }
        }
        return squished.toString();
    }

    /** In safe markup, a line break that alone parts two things in a tag becomes a space, so that the tag stays whole. */
    private static Object stripNewlines(@Nullable Object input, Values values) {
        String text = Printing.text(input, values).replace("\r\n", "\n");
        if (!Marks.isMarkup(input)) {
            return Marks.like(input, text.replace("\n", ""));
        }
        StringBuilder joined = new StringBuilder(text.length());
        boolean inTag = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inTag = c == '<' || (inTag && c != '>');
            if (c != '\n') {
                joined.append(c);
            } else if (inTag
                    && i + 1 < text.length()
                    && !Strings.isSpace(text.charAt(i + 1))
                    && !Strings.isSpace(joined.charAt(joined.length() - 1))) {
                joined.append(' ');
            }
        }
        return Marks.like(input, joined.toString());
    }

    private static @Nullable Object orDefault(
            @Nullable Object input, @Nullable Object fallback, @Nullable Object options, Values values) {
        boolean allowFalse =
                options instanceof Map<?, ?> map && Comparisons.isTruthy(values.adapt(Maps.get(map, "allow_false")));
        boolean missing = allowFalse ? input == null : !Comparisons.isTruthy(input);
        return missing || Comparisons.isEmpty(input) ? fallback : input;
    }
}
