package dev.liquid.internal.filters;

import dev.liquid.internal.output.Mark;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Filters that change case or space, or join text. */
public final class TextFilters {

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
                .is((input, values) -> recased(input, TextFilters::upcase, TextFilters::upcase, values));
        table.filter("downcase", Takes.TEXT, Gives.TEXT)
                .help("Writes a text in small letters.", "{{ 'Mug' | downcase }}", "mug")
                .is((input, values) -> recased(input, TextFilters::downcase, TextFilters::downcase, values));
        table.filter("capitalize", Takes.TEXT, Gives.TEXT)
                .help(
                        "Makes the first letter a capital, and the rest small.",
                        "{{ 'red MUG' | capitalize }}",
                        "Red mug")
                .is((input, values) -> recased(input, TextFilters::capitalize, TextFilters::downcase, values));
        table.filter("strip", Takes.TEXT, Gives.TEXT)
                .help("Removes the space at both ends.", "[{{ ' a ' | strip }}]", "[a]")
                .is((input, values) -> Marks.respaced(Printing.markedText(input, values), Strings::strip, false));
        table.filter("lstrip", Takes.TEXT, Gives.TEXT)
                .help("Removes the space at the start.", "[{{ ' a ' | lstrip }}]", "[a ]")
                .is(TextFilters::lstrip);
        table.filter("rstrip", Takes.TEXT, Gives.TEXT)
                .help("Removes the space at the end.", "[{{ ' a ' | rstrip }}]", "[ a]")
                .is(TextFilters::rstrip);
        table.filter("squish", Takes.TEXT, Gives.TEXT)
                .help("Leaves one space between words, and none at the ends.", "[{{ ' a   b ' | squish }}]", "[a b]")
                .is((input, values) -> input == null
                        ? null
                        : Marks.respaced(Printing.markedText(input, values), TextFilters::squish, true));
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

    private static CharSequence recased(
            @Nullable Object input, UnaryOperator<String> first, UnaryOperator<String> rest, Values values) {
        CharSequence text = Printing.markedText(input, values);
        if (!(text instanceof Marked)) {
            return first.apply(text.toString());
        }
        return Marks.changed(text, first, rest, (mark, before, after) -> {
            String markup = mark.written() != null ? mark.written() : before;
            // Two letters become S and I, which can turn a relative link in a tag into a script.
            boolean spellsAnew = markup.contains("<") && (markup.contains("ſ") || markup.contains("ı"));
            if ((mark.kind() != Mark.Kind.HTML && mark.kind() != Mark.Kind.RAW) || spellsAnew) {
                return mark.cut();
            }
            return mark.written() == null ? mark : mark.writtenAs(first.apply(markup));
        });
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
        return Marks.respaced(
                Printing.markedText(input, values),
                text -> text.substring(Strings.strippedStart(text, 0, text.length())),
                false);
    }

    private static Object rstrip(@Nullable Object input, Values values) {
        return Marks.respaced(
                Printing.markedText(input, values),
                text -> text.substring(0, Strings.strippedEnd(text, 0, text.length())),
                false);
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

    private static Object stripNewlines(@Nullable Object input, Values values) {
        UnaryOperator<String> strip = text -> text.replace("\r\n", "").replace("\n", "");
        CharSequence text = Printing.markedText(input, values);
        if (!(text instanceof Marked)) {
            return strip.apply(text.toString());
        }
        return Marks.changed(text, strip, (mark, before, after) -> {
            boolean markup = mark.kind() == Mark.Kind.HTML || mark.kind() == Mark.Kind.RAW;
            String whole = mark.written() != null ? mark.written() : before;
            String written = markup
                    ? joinLines(whole.replace("\r\n", "\n"))
                    : mark.written() == null ? after : strip.apply(whole);
            return mark.writtenAs(written.equals(after) ? null : written);
        });
    }

    /** In finished markup, a line break that alone parts two things in a tag becomes a space, so that the tag stays whole. */
    private static String joinLines(String text) {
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
        return joined.toString();
    }

    private static @Nullable Object orDefault(
            @Nullable Object input, @Nullable Object fallback, @Nullable Object options, Values values) {
        boolean allowFalse =
                options instanceof Map<?, ?> map && Comparisons.isTruthy(values.adapt(Maps.get(map, "allow_false")));
        boolean missing = allowFalse ? input == null : !Comparisons.isTruthy(input);
        if (!missing && !Comparisons.isEmpty(input)) {
            return input;
        }
        // An empty literal stands for the missing data, and needs the same care where it lands.
        return fallback instanceof Marked text && text.isInert() && text.isEmpty() ? "" : fallback;
    }
}
