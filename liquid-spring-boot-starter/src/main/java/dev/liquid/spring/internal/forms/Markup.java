package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.TagContext;
import dev.liquid.internal.lexer.Names;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints elements. It escapes values itself, because the author cannot add {@code | escape} where the engine does not. */
final class Markup {
    private static final Pattern ATTRIBUTE_NAME = Pattern.compile("[a-zA-Z][\\w-]*");

    private Markup() {}

    static void startTag(String element, Map<String, @Nullable Object> attributes, TagContext context) {
        context.printMarkup("<" + element);
        attributes.forEach((name, value) -> attribute(name, value, context));
        context.printMarkup(">");
    }

    static void hiddenField(String name, String value, TagContext context) {
        context.printMarkup("<input type=\"hidden\"");
        attribute("name", name, context);
        attribute("value", value, context);
        context.printMarkup(">");
    }

    /** True prints the bare name, and false and nil print nothing. ARIA spells its booleans out. */
    static void attribute(String name, @Nullable Object value, TagContext context) {
        if (!ATTRIBUTE_NAME.matcher(name).matches()) {
            throw context.fail("'" + name + "' cannot be the name of an attribute");
        }
        if (value instanceof Boolean present && !name.startsWith("aria-")) {
            context.printMarkup(present ? " " + name : "");
        } else if (value != null) {
            context.printMarkup(" " + name + "=\"");
            // In a style, handler or binding it matters who wrote the value, and only the engine knows that.
            if (Names.holdsCode(name.toLowerCase(Locale.ROOT)) && escapesHtml(context)) {
                context.print(value);
            } else {
                text(value, context);
            }
            context.printMarkup("\"");
        }
    }

    /** Markup stays markup only in a page that the engine escapes as HTML. */
    private static boolean escapesHtml(TagContext context) {
        return context.convert(SafeHtml.of(""), CharSequence.class) instanceof SafeHtml;
    }

    static void text(Object value, TagContext context) {
        context.print(SafeHtml.escape(value instanceof SafeHtml safe ? safe : context.text(value)));
    }
}
