package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.Tag;
import dev.liquid.extensions.TagContext;
import dev.liquid.spring.internal.helpers.Messages;
import org.springframework.context.ApplicationContext;

/** {@code {% field 'email', type: 'email', class: 'wide' %}}. */
record FieldTag(ApplicationContext beans, Messages messages) {
    Tag tag() {
        return FormHelp.field(tag -> {
            if (tag.text().isEmpty()) {
                throw tag.fail("field needs the name of a field, as in {% field 'email' %}");
            }
            Expression arguments = tag.arguments();
            return FormShape.ofField(context -> render(context.arguments(arguments), context));
        });
    }

    private void render(Arguments arguments, TagContext context) {
        FormField field = FormField.named("field", arguments, context);
        new Control(field, arguments, new Options(field, arguments, messages, context), beans, context).print();
    }
}
