package dev.liquid.internal.filters;

import dev.liquid.internal.escape.InnerMarkup;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Html;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Filters that make or remove markup, or decide how a value is escaped. */
public final class HtmlFilters {
    private static final Marked BREAK = new Marked(Mark.CAPTURED, "<br />\n");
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
                .is((input, values) -> escaped(input, Html::escapeOnce, values));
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

    private static @Nullable Object escape(@Nullable Object input, Values values) {
        return input == null ? null : escaped(input, Html::escape, values);
    }

    /** Applies one of the ways to escape HTML. The result is not escaped again when it is printed. */
    public static CharSequence escaped(@Nullable Object input, UnaryOperator<String> escape, Values values) {
        CharSequence text = values.escapesMarkup() ? Printing.markedText(input, values) : Printing.text(input, values);
        if ("&quot;".length() * (long) text.length() > values.budget().largestValue()) {
            values.budget().checkSize(Html.escapedLength(text.toString()));
        }
        if (!values.escapesMarkup()) {
            return escape.apply(text.toString());
        }
        return Marks.changed(text, escape, (mark, before, after) -> switch (mark.kind()) {
            case AUTHOR -> mark.seal();
            case URL_ENCODED -> mark;
            case JSON -> {
                String json = Objects.requireNonNullElse(mark.written(), before);
                String written = escapedJson(json, mark.written() == null ? after : escape.apply(json));
                yield mark.as(Mark.Kind.ESCAPED_JSON)
                        .writtenAs(mark.written() == null && written.equals(after) ? null : written);
            }
            default -> mark.as(Mark.Kind.ESCAPED);
        });
    }

    /** {@code escape_once} keeps a reference to a quote in the data, which would end its string once the JSON is decoded. */
    private static String escapedJson(String json, String escaped) {
        return delimiters(Html.decode(escaped)) == delimiters(json) ? escaped : Html.escape(json);
    }

    private static long delimiters(String json) {
        return json.chars()
                .filter(c -> c == '"' || c == '\\' || c == '\n' || c == '\r')
                .count();
    }

    private static Object newlineToBr(@Nullable Object input, Values values) {
        boolean markup = values.escapesHtml();
        CharSequence text = markup ? Printing.markedText(input, values) : Printing.text(input, values);
        Marked parts = text instanceof Marked marked ? marked : new Marked(Mark.DATA, text.toString());
        TextBuilder broken = new TextBuilder(values.budget());
        for (int part = 0; part < parts.parts(); part++) {
            Mark mark = parts.mark(part);
            // A line may end in a carriage return of the part before.
            boolean split = parts.text().startsWith("\r\n", parts.end(part) - 1) && parts.end(part) > parts.start(part);
            String piece = parts.text().substring(parts.start(part), parts.end(part) - (split ? 1 : 0));
            if (mark.kind() == Mark.Kind.HTML || mark.kind() == Mark.Kind.RAW) {
                String written = mark.written() == null
                        ? null
                        : withBreaks(mark.written(), Mark.DATA, values).toString();
                broken.append(new Marked(
                        mark.seal().writtenAs(written),
                        withBreaks(piece, Mark.DATA, values).toString()));
            } else {
                Mark own = piece.contains("\n") ? mark.cut() : mark;
                broken.append(withBreaks(
                        piece,
                        !markup ? Mark.DATA : (own.kind() == Mark.Kind.DATA ? own.as(Mark.Kind.IN_MARKUP) : own).seal(),
                        values));
            }
        }
        return markup ? broken.build() : broken.toString();
    }

    /** The lines get the mark, and the breaks between them are the author's unless that is plain data. */
    private static CharSequence withBreaks(String text, Mark mark, Values values) {
        boolean plain = mark.equals(Mark.DATA);
        CharSequence lines = plain ? text : new Marked(mark, text);
        TextBuilder broken = new TextBuilder(values.budget());
        int copied = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', copied)) {
            broken.append(lines, copied, at > copied && text.charAt(at - 1) == '\r' ? at - 1 : at);
            broken.append(plain ? BREAK.text() : BREAK, 0, BREAK.length(), own -> own.deeper(mark.level() + 1));
            copied = at + 1;
        }
        return broken.append(lines, copied, text.length()).build();
    }

    /** What is left is text in HTML's spelling, so its character references are not escaped again. */
    private static Object stripHtml(@Nullable Object input, Values values) {
        CharSequence html = values.escapesMarkup() ? Printing.markedText(input, values) : Printing.text(input, values);
        CharSequence text =
                without(without(html, BLOCK_STARTS, BLOCK_ENDS, values), List.of("<"), List.of(">"), values);
        if (!(text instanceof Marked marked)) {
            return values.escapesMarkup() && text.toString().contains("&")
                    ? new Marked(Mark.Kind.WITH_REFERENCES, text.toString())
                    : text;
        }
        boolean dataCuts = html instanceof Marked whole
                && text != html
                && IntStream.range(0, whole.parts())
                        .anyMatch(part -> Marks.isData(whole.mark(part))
                                && whole.text(part).chars().anyMatch(c -> c == '<' || c == '>'));
        return marked.remarked(mark -> switch (mark.kind()) {
            case AUTHOR -> dataCuts ? mark.seal().asData() : mark;
            case DATA, DERIVED, IN_MARKUP -> mark.as(Mark.Kind.WITH_REFERENCES);
            case HTML, RAW ->
                mark.written() == null ? mark.as(Mark.Kind.ESCAPED) : mark.cut().as(Mark.Kind.WITH_REFERENCES);
            default -> mark;
        });
    }

    /** An end that is missing once is not searched for again, which keeps this linear. */
    private static CharSequence without(CharSequence marked, List<String> starts, List<String> ends, Values values) {
        String text = marked.toString();
        TextBuilder kept = new TextBuilder(values.budget());
        boolean[] endIsMissing = new boolean[ends.size()];
        int copied = 0;
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', Math.max(copied, at + 1))) {
            for (int kind = 0; kind < starts.size(); kind++) {
                if (!endIsMissing[kind] && text.startsWith(starts.get(kind), at)) {
                    int end = text.indexOf(ends.get(kind), at + starts.get(kind).length());
                    endIsMissing[kind] = end < 0;
                    if (end >= 0) {
                        kept.append(marked, copied, at);
                        copied = end + ends.get(kind).length();
                    }
                }
            }
        }
        return copied == 0 ? marked : kept.append(marked, copied, text.length()).build();
    }

    private static @Nullable Object raw(@Nullable Object input, Values values) {
        return values.escapes() ? freed(input, 1, values) : input;
    }

    /** Numbers, dates and hashes stay what they are, and a list keeps its shape. */
    private static @Nullable Object freed(@Nullable Object input, int depth, Values values) {
        if (input == null
                || input instanceof Boolean
                || input instanceof IntRange
                || input instanceof Map<?, ?>
                || Numbers.isNumber(input)
                || Dates.isDate(input)) {
            return input;
        }
        if (input instanceof List<?> list) {
            values.budget().checkDepth(depth);
            BuiltList items = new BuiltList(values.budget());
            list.forEach(item -> items.append(freed(values.adaptItem(item), depth + 1, values)));
            return items;
        }
        Mark raw = Mark.of(Mark.Kind.RAW);
        CharSequence text = Printing.markedText(input, values);
        if (!(text instanceof Marked marked)) {
            return new Marked(raw, text.toString());
        }
        return marked.remarked(mark -> {
            boolean vouched =
                    mark.kind() == Mark.Kind.AUTHOR || mark.kind() == Mark.Kind.HTML || mark.kind() == Mark.Kind.RAW;
            return vouched || !mark.sealed() ? raw.writtenAs(mark.written()) : mark;
        });
    }

    public static Object json(@Nullable Object input, Values values) {
        int reads = values.sealedReads();
        String json = Json.of(input, values);
        if (!values.escapes()) {
            return json;
        }
        Mark mark = values.sealedReads() == reads
                ? Mark.of(Mark.Kind.JSON)
                : Mark.of(Mark.Kind.JSON).seal();
        if (values.escapesMarkup() && (mark.sealed() || input instanceof Marked)) {
            // A script that gets markup as a string will mostly put it into the page.
            String written = Json.of(
                    input,
                    values,
                    text -> text.parts() == 1 && text.mark(0).kind() == Mark.Kind.HTML
                            ? text.written(0)
                            : InnerMarkup.guarded(text).text());
            mark = written.equals(json) ? mark : mark.writtenAs(written);
        }
        return new Marked(mark, json);
    }
}
