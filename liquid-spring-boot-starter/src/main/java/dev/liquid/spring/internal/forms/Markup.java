package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.TagContext;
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
            text(value, context);
            context.printMarkup("\"");
        }
    }

    static void text(Object value, TagContext context) {
        context.print(SafeHtml.escape(value instanceof SafeHtml safe ? safe : context.text(value)));
    }
}
