package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import org.jspecify.annotations.Nullable;

/** Helpers compute with the text that a template sees. A capture reaches them as markup, with its data escaped. */
public final class PlainText {
    private PlainText() {}

    public static String of(@Nullable Object value, RenderContext context) {
        return value instanceof SafeHtml safe ? safe.plainText() : context.text(value);
    }

    /** Whether a value is markup that holds escaped data. */
    static boolean isEscaped(@Nullable Object value) {
        return value instanceof SafeHtml safe && !safe.plainText().equals(safe.toString());
    }

    /** Returns a text that was made from such a value. It stays escaped, so that {@code raw} does not free it. */
    static SafeHtml escaped(String text) {
        return SafeHtml.of(SafeHtml.escape(text).toString(), text);
    }
}
