package dev.liquid.extensions;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Values, declarations or rules that are printed as they are in a style, outside its strings. They still cannot end the
 * element or attribute. Anywhere else they are ordinary text.
 */
public final class SafeCss {
    private final String css;

    private SafeCss(String css) {
        this.css = Objects.requireNonNull(css, "css");
    }

    /** Vouches for CSS. It must close each string and comment that it opens. */
    public static SafeCss of(String css) {
        return new SafeCss(css);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafeCss safe && css.equals(safe.css);
    }

    @Override
    public int hashCode() {
        return css.hashCode();
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return css;
    }
}
