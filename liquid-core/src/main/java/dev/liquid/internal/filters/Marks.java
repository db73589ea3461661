package dev.liquid.internal.filters;

import dev.liquid.internal.escape.Html;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps safe text safe through filters, and never lets safety spread to other text. */
public final class Marks {
    private Marks() {}

    public static boolean isMarkup(@Nullable Object value) {
        return value instanceof Marked marked
                && (marked.kind() == Marked.Kind.MARKUP || marked.kind() == Marked.Kind.RAW);
    }

    /** Whether a value is safe markup without any tag, as {@code escape} and {@code strip_html} leave it. */
    static boolean isEscapedText(@Nullable Object value, Values values) {
        return values.escapesMarkup()
                && value instanceof Marked marked
                && marked.kind() == Marked.Kind.MARKUP
                && marked.text().indexOf('<') < 0;
    }

    static boolean anyMarkup(List<? extends @Nullable Object> items) {
        for (int i = 0; i < items.size(); i++) {
            if (isMarkup(items.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** For a filter that cannot cut markup apart: its result is as safe as its input. */
    public static Object like(@Nullable Object input, String result) {
        return input instanceof Marked marked ? new Marked(marked.kind(), result) : result;
    }

    public static Object markup(String safe, Values values) {
        return values.escapesMarkup() ? new Marked(Marked.Kind.MARKUP, safe) : safe;
    }

    /** Returns a value as markup: as it is if it is safe, and otherwise escaped. */
    public static String asMarkup(@Nullable Object value, Values values) {
        String text = Printing.text(value, values);
        return isMarkup(value) ? text : escape(text, values);
    }

    static String escape(String text, Values values) {
        checkEscapedSize(text, values);
        return Html.escape(text);
    }

    static String escapeOnce(String text, Values values) {
        checkEscapedSize(text, values);
        return Html.escapeOnce(text);
    }

    private static void checkEscapedSize(String text, Values values) {
        values.budget().work(text.length());
        if ("&quot;".length() * (long) text.length() > values.budget().largestValue()) {
            values.budget().checkSize(Html.escapedLength(text));
        }
    }

    static Object concat(@Nullable Object first, @Nullable Object second, Values values) {
        boolean sameMark = first instanceof Marked a
                && second instanceof Marked b
                && a.kind() == b.kind()
                && a.kind() != Marked.Kind.JSON;
        boolean markup = !sameMark && values.escapesMarkup() && (isMarkup(first) || isMarkup(second));
        String left = markup ? asMarkup(first, values) : Printing.text(first, values);
        String right = markup ? asMarkup(second, values) : Printing.text(second, values);
        values.budget().checkText(left, right);
        return sameMark
                ? like(first, left.concat(right))
                : markup ? markup(left.concat(right), values) : left.concat(right);
    }
}
