package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.Tag;
import dev.liquid.extensions.TagContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {% field_errors 'email', class: 'error' %}}. The field's control names its id in {@code aria-describedby}. */
final class FieldErrorsTag {
    private static final String NAME = "field_errors";

    private FieldErrorsTag() {}

    static Tag tag() {
        return FormHelp.fieldErrors(NAME, tag -> {
            if (tag.text().isEmpty()) {
                throw tag.fail("field_errors needs the name of a field, as in {% field_errors 'email' %}");
            }
            Expression arguments = tag.arguments();
            return FormShape.ofField(context -> render(context.arguments(arguments), context));
        });
    }

    private static void render(Arguments arguments, TagContext context) {
        FormField field = FormField.named(NAME, arguments, context);
        if (!field.invalid()) {
            return;
        }
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        attributes.put("id", field.errorsId());
        attributes.putAll(arguments.keywords());
        Markup.startTag("span", attributes, context);
        String separator = "";
        for (String message : field.errors()) {
            context.printMarkup(separator);
            Markup.text(message, context);
            separator = "<br>";
        }
        context.printMarkup("</span>");
    }
}
