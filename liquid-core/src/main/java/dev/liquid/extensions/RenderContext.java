package dev.liquid.extensions;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The running render, as drops, filters and tags see it. It is valid only during the call and on its thread.
 *
 * <p>Values that come from a template are null, {@code Boolean}, {@code String}, {@link SafeHtml}, {@code Integer},
 * {@code Long}, {@code BigInteger}, {@code Double}, {@code BigDecimal}, a {@code java.time} type, a {@code List}, a
 * {@code Map}, or an object of the model. Not for applications to implement: later releases may add methods.
 */
public interface RenderContext {
    /** Returns the variable that the template would see here, or null. */
    @Nullable
    Object variable(String name);

    /** Returns the reader's locale: the render's, or else the engine's. */
    Locale locale();

    /** Returns the zone in which dates are shown. */
    ZoneId zone();

    /** Returns the clock behind {@code now}, in the render's zone. */
    Clock clock();

    /** Returns a private attribute of the render, if it is set and has that type. */
    <T> Optional<T> attribute(String name, Class<T> type);

    /** Returns the name of the template that is running. */
    String templateName();

    /**
     * Returns whether the running template is untrusted, is called by one that is, or belongs to an engine built with
     * {@code untrusted()}. A drop member that depends on this must be {@code cacheable = false}, or the first reader's
     * value is given to all.
     */
    default boolean isUntrusted() {
        return true;
    }

    /** Reads {@code target.name} as the template would, under the same exposure rules. */
    @Nullable
    Object member(@Nullable Object target, String name);

    /** Returns a value as string filters read it, under the same exposure rules. Nil is the empty string. */
    String text(@Nullable Object value);

    /**
     * Converts a value as for a {@link LiquidFilter} parameter, and fails the tag if it cannot be done. Nil gives the
     * empty string, the empty list, false, zero for a primitive, and otherwise null.
     */
    <T> @Nullable T convert(@Nullable Object value, Class<T> type);

    /**
     * Ends the render with a limit error if a value of this size would be past the output size limit, or if the time is
     * up. Call it before you build a value that can be far larger than your arguments, or as such a value grows.
     */
    default void checkSize(long bytes) {}

    /**
     * Builds markup from texts that you vouch for, with a value between each two. Each value is escaped for where it lands, as in a
     * template, so one after {@code <a href="} has its scheme checked.
     *
     * @param texts one more than there are values
     */
    default SafeHtml markup(List<String> texts, List<? extends @Nullable Object> values) {
        throw new UnsupportedOperationException("Only the engine's own context can build markup");
    }

    /** Returns an exception to throw for a mistake by the template's author. Unlike others, its message shows inline. */
    RuntimeException fail(String message);
}
