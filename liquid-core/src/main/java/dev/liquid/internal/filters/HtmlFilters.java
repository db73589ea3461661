package dev.liquid.internal.filters;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Filters that make or remove markup, or decide how a value is escaped. */
public final class HtmlFilters {
    private static final List<String> BLOCK_STARTS = List.of("<script", "<!--", "<style");
    private static final List<String> BLOCK_ENDS = List.of("</script>", "-->", "</style>");

    private HtmlFilters() {}

    static void addTo(FilterTable table) {
        table.filter("escape", Takes.TEXT, Gives.TEXT)
                .help("Makes HTML show as text.", "{{ '<a> & b' | escape }}", "&lt;a&gt; &amp; b")
                .is(HtmlFilters::escape);
        table.filter("h", Takes.TEXT, Gives.TEXT)
                .help("Is short for escape.", "{{ '<a>' | h }}", "&lt;a&gt;")
                .is(HtmlFilters::escape);
        table.filter("escape_once", Takes.TEXT, Gives.TEXT)
                .help("Escapes HTML, but not what is escaped already.", "{{ '&lt; <' | escape_once }}", "&lt; &lt;")
                .is((input, values) -> Marks.markup(Marks.escapeOnce(Printing.text(input, values), values), values));
        table.filter("newline_to_br", Takes.TEXT, Gives.TEXT)
                .help("Puts <br /> before each line break.", "{{ 'a\nb' | newline_to_br }}", "a<br />\nb")
                .is(HtmlFilters::newlineToBr);
        table.filter("strip_html", Takes.TEXT, Gives.TEXT)
                .help("Removes HTML tags, scripts, styles and comments.", "{{ '<b>a</b>' | strip_html }}", "a")
                .is(HtmlFilters::stripHtml);
        table.filter("raw", Takes.TEXT, Gives.TEXT_OR_INPUT)
                .help("Prints a text without automatic escaping.", "{{ '<br>' | raw }}", "<br>")
                .is(HtmlFilters::raw);
        table.filter("json", Takes.ANY, Gives.TEXT)
                .help("Writes a value as JSON.", "{{ sizes | json }}", "[\"S\",\"M\",\"L\"]")
                .is(HtmlFilters::json);
    }

    /** Safe markup has its entities already, so they are not escaped a second time. */
    public static @Nullable Object escape(@Nullable Object input, Values values) {
        if (input == null || (input instanceof Marked marked && marked.kind() == Marked.Kind.URL_ENCODED)) {
            return input;
        }
        String text = Printing.text(input, values);
        boolean safe = input instanceof Marked marked && marked.kind() == Marked.Kind.MARKUP;
        return Marks.markup(safe ? Marks.escapeOnce(text, values) : Marks.escape(text, values), values);
    }

    private static Object newlineToBr(@Nullable Object input, Values values) {
        String text = (values.escapesHtml() ? Marks.asMarkup(input, values) : Printing.text(input, values))
                .replace("\r\n", "\n");

        String broken = new TextBuilder(values.budget())
                .appendReplacing(text, '\n', "<br />\n")
                .toString();
        return values.escapesHtml() ? Marks.markup(broken, values) : broken;
    }

    /** What is left of safe markup is text with entities, which stays safe once stray brackets are escaped. */
    private static Object stripHtml(@Nullable Object input, Values values) {
        String text =
                without(without(Printing.text(input, values), BLOCK_STARTS, BLOCK_ENDS), List.of("<"), List.of(">"));
        boolean safe = values.escapesMarkup() && input instanceof Marked marked && marked.kind() == Marked.Kind.MARKUP;
        if (!safe) {
            return text;
        }
        String half = new TextBuilder(values.budget())
                .appendReplacing(text, '<', "&lt;")
                .toString();
        return Marks.markup(
                new TextBuilder(values.budget())
                        .appendReplacing(half, '>', "&gt;")
                        .toString(),
                values);
    }

    /** An end that is missing once is not searched for again, which keeps this linear. */
    private static String without(String text, List<String> starts, List<String> ends) {
        StringBuilder kept = new StringBuilder();
        boolean[] endIsMissing = new boolean[ends.size()];
        int copied = 0;
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', Math.max(copied, at + 1))) {
            for (int kind = 0; kind < starts.size(); kind++) {
                if (!endIsMissing[kind] && text.startsWith(starts.get(kind), at)) {
                    int end = text.indexOf(ends.get(kind), at + starts.get(kind).length());
                    endIsMissing[kind] = end < 0;
                    if (end >= 0) {
                        kept.append(text, copied, at);
                        copied = end + ends.get(kind).length();
                    }
                }
            }
        }
        return copied == 0 ? text : kept.append(text, copied, text.length()).toString();
    }

    private static @Nullable Object raw(@Nullable Object input, Values values) {
        if (!values.escapes()) {
            return input;
        }
        if (input instanceof List<?>) {
            BuiltList items = new BuiltList(values.budget());
            Items.of(input, values).forEach(item -> items.append(raw(item, values)));
            return items;
        }
        return new Marked(Marked.Kind.RAW, Printing.text(input, values));
    }

    public static Object json(@Nullable Object input, Values values) {
        String json = Json.of(input, values);
        return values.escapes() ? new Marked(Marked.Kind.JSON, json) : json;
    }
}
