package dev.liquid.spring.internal.forms;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.types.ShownAs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One field of a form. */
@LiquidDrop
@LiquidDescription(value = "One field of a form.", example = "{{ form.fields.email.value }}")
@ShownAs("field")
final class FormField {
    private final FormDrop form;
    private final FieldFormat format;
    private final FieldValue value;
    private final List<String> errors;
    private @Nullable Set<String> chosen;

    FormField(FormDrop form, FieldFormat format, FieldValue value, List<String> errors) {
        this.form = form;
        this.format = format;
        this.value = value;
        this.errors = errors;
    }

    /** Returns the field that a tag's first argument is or names. */
    static FormField named(String tag, Arguments arguments, RenderContext context) {
        Object given = arguments.get(0);
        if (arguments.positional().size() != 1 || !(given instanceof FormField || given instanceof CharSequence)) {
            throw context.fail(tag + " takes the name of a field in quotes, as in {% " + tag
                    + " 'email' %}, and its other arguments need names");
        }
        FormField field = given instanceof FormField own
                ? own
                : FormDrop.around(tag, context).fields(given.toString(), context);
        if (field.path().unknown() != null && !field.invalid()) {
            throw context.fail("The form's model has no field '" + field.name() + "'");
        }
        return field;
    }

    @LiquidDescription(value = "The name under which the field is sent.", example = "{{ form.fields.email.name }}")
    @LiquidProperty
    public String name() {
        return path().name();
    }

    @LiquidDescription(value = "The name as an element's id.", example = "{{ form.fields.email.id }}")
    @LiquidProperty
    public String id() {
        return name().replace("]", "").replaceAll("[.\\[\\s]", "-");
    }

    /** Text, a boolean or a list of texts. */
    @LiquidDescription(
            value = "What the field holds, or what the visitor typed.",
            example = "{{ form.fields.email.value }}")
    @LiquidProperty
    public @Nullable Object value() {
        return value.shown();
    }

    @LiquidDescription(value = "The messages of its errors.", example = "{{ form.fields.email.errors | join: ' ' }}")
    @LiquidProperty
    public List<String> errors() {
        return errors;
    }

    @LiquidDescription(
            value = "Whether it has an error.",
            example = "{% if form.fields.email.invalid %}wrong{% endif %}")
    @LiquidProperty
    public boolean invalid() {
        return !errors.isEmpty();
    }

    /** An option counts as Spring formats it, and as a template prints it. */
    @LiquidDescription(
            value = "Whether its value is, or contains, an option.",
            example = "{% if form.fields.country.selected['DE'] %}selected{% endif %}")
    @LiquidProperty
    public boolean selected(@Nullable Object option, RenderContext context) {
        if (chosen == null) {
            chosen = new HashSet<>(value.texts());
            for (Object item : value.items()) {
                // Objects that print nothing are not all one option.
                if (!context.text(item).isEmpty()) {
                    chosen.add(context.text(item));
                }
            }
        }
        String text = format.print(option, context);
        return chosen.contains(text) && (!text.isEmpty() || option == null || option instanceof CharSequence);
    }

    String errorsId() {
        return id() + "-errors";
    }

    /** Returns the id of the field's next checkbox or radio button: {@code size1}, {@code size2}. */
    String nextId(String prefix) {
        return prefix + form.count(prefix);
    }

    FieldPath path() {
        return format.field();
    }

    FieldFormat format() {
        return format;
    }

    FieldValue held() {
        return value;
    }
}
