package dev.liquid.extensions;

import dev.liquid.internal.text.Html;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Markup that needs no escaping in HTML text. It vouches for HTML only: in an attribute, script, style or address it is
 * escaped like any text. {@link SafeCss}, {@link SafeUrl} and {@link SafeJson} vouch for those.
 */
public final class SafeHtml implements CharSequence {
    private static final Pattern PAIRED_BRACE = Pattern.compile("\\{(?=\\{|\\z)");

    private final String markup;

    private final String plainText;

    private SafeHtml(String markup, String plainText) {
        this.markup = Objects.requireNonNull(markup, "markup");
        this.plainText = Objects.requireNonNull(plainText, "plainText");
    }

    /** Vouches for markup. Whatever in it came from users must have been escaped. */
    public static SafeHtml of(String markup) {
        return new SafeHtml(markup, markup);
    }

    /** As {@link #of(String)}, for markup that templates compare, measure and cut as another text: the one before escaping. */
    public static SafeHtml of(String markup, String plainText) {
        return new SafeHtml(markup, plainText);
    }

    /** Escapes text for HTML text or a quoted attribute. A {@code SafeHtml} is returned as it is. */
    public static SafeHtml escape(CharSequence text) {
        if (text instanceof SafeHtml safe) {
            return safe;
        }
        // A brace that could be the first of two becomes a reference, by which the engine knows that it must not open a
        // Vue expression.
        return of(PAIRED_BRACE.matcher(Html.escape(text.toString())).replaceAll("&#123;"));
    }

    /**
     * Returns the text that a template sees. For a capture that is its text before the data in it was escaped, so never vouch
     * for it. For other markup it is the markup.
     */
    public String plainText() {
        return plainText;
    }

    /** Returns this markup followed by text, which is escaped unless it is a {@code SafeHtml}. */
    public SafeHtml append(CharSequence text) {
        return of(markup + escape(text).markup);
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
