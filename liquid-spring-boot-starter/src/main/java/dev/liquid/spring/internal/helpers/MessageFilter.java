package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code t}. */
final class MessageFilter {
    private final Messages messages;

    MessageFilter(Messages messages) {
        this.messages = messages;
    }

    @LiquidFilter("t")
    public CharSequence translate(
            String key,
            RenderContext context,
            @Keyword("default") Optional<CharSequence> fallback,
            @Nullable Object... arguments) {
        CharSequence message = messages.find(key, Arrays.asList(arguments), context);
        // The key and the default can be a visitor's text, so neither is a pattern or markup.
        return message == null ? fallback.orElse(key) : message;
    }
}
