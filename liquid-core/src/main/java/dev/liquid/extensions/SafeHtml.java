package dev.liquid.extensions;

import dev.liquid.internal.escape.Html;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Markup that needs no escaping in HTML text. Anywhere else, such as in an attribute or a script, it is still kept
 * from breaking out.
 */
public final class SafeHtml implements CharSequence {
    private final String markup;

    private SafeHtml(String markup) {
        this.markup = Objects.requireNonNull(markup, "markup");
    }

    /** Vouches for markup. Whatever in it came from users must have been escaped. */
    public static SafeHtml of(String markup) {
        return new SafeHtml(markup);
    }

    /** Escapes text for HTML text or a quoted attribute. A {@code SafeHtml} is returned as it is. */
    public static SafeHtml escape(CharSequence text) {
        return text instanceof SafeHtml safe ? safe : new SafeHtml(Html.escape(text.toString()));
    }

    /** Returns this markup followed by text, which is escaped unless it is a {@code SafeHtml}. */
    public SafeHtml append(CharSequence text) {
        return new SafeHtml(markup + escape(text).markup);
    }

    @Override
    public int length() {
        return markup.length();
    }

    @Override
    public char charAt(int index) {
        return markup.charAt(index);
    }

    /** Returns plain text, because a part of safe markup is not safe. */
    @Override
    public CharSequence subSequence(int start, int end) {
        return markup.substring(start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafeHtml safe && markup.equals(safe.markup);
    }

    @Override
    public int hashCode() {
        return markup.hashCode();
    }

    /** Returns the markup. */
    @Override
    public String toString() {
        return markup;
    }
}
