package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.signature.CheckedFilters;
import dev.liquid.internal.signature.FilterUse;
import dev.liquid.internal.text.Strings;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code t}. */
final class MessageFilter implements CheckedFilters {
    private final Messages messages;

    MessageFilter(Messages messages) {
        this.messages = messages;
    }

    @LiquidFilter(
            value = "t",
            description = "Gives the message of a key in the reader's language.",
            example = "{{ 'cart.count' | t: 3 }}")
    public CharSequence translate(
            CharSequence key,
            RenderContext context,
            @Keyword("default") Optional<CharSequence> fallback,
            @Nullable Object... arguments) {
        String name = PlainText.of(key, context);
        CharSequence message = messages.find(name, Arrays.asList(arguments), context);
        if (message == null) {
            // The key and the default can be a visitor's text, so neither is a pattern or markup.
            return fallback.orElse(key instanceof SafeHtml ? PlainText.escaped(name) : name);
        }
        return message instanceof String text && Arrays.stream(arguments).anyMatch(PlainText::isEscaped)
                ? PlainText.escaped(text)
                : message;
    }

    @Override
    public void check(FilterUse use) {
        String key = use.literalInput();
        if (key != null && !use.keywords().contains("default") && messages.lacks(key)) {
            use.report(false, "There is no message '" + Strings.abbreviate(key) + "', so the key itself is printed.");
        }
    }
}
