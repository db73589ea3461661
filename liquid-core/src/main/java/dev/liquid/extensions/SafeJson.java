package dev.liquid.extensions;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * JSON that is printed as the {@code json} filter prints its result: as a value in a script or a JSON page, where it still
 * cannot end the element or attribute. Anywhere else it is ordinary text.
 */
public final class SafeJson {
    private final String json;

    private SafeJson(String json) {
        this.json = Objects.requireNonNull(json, "json");
    }

    /** Vouches that the text is one valid JSON value. */
    public static SafeJson of(String json) {
        return new SafeJson(json);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafeJson safe && json.equals(safe.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return json;
    }
}
