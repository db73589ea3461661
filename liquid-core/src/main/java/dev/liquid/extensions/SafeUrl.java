package dev.liquid.extensions;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An address whose scheme is not checked where it begins a link or a {@code url(…)}. It still cannot end the attribute.
 * Anywhere else it is ordinary text.
 */
public final class SafeUrl {
    private final String url;

    private SafeUrl(String url) {
        this.url = Objects.requireNonNull(url, "url");
    }

    /** Vouches for an address, whatever its scheme. */
    public static SafeUrl of(String url) {
        return new SafeUrl(url);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafeUrl safe && url.equals(safe.url);
    }

    @Override
    public int hashCode() {
        return url.hashCode();
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return url;
    }
}
