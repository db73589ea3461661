package dev.liquid.spring.internal.forms;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.RenderContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One field of a form. */
@LiquidDrop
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

    @LiquidProperty
    public String name() {
        return path().name();
    }

    @LiquidProperty
    public String id() {
        return name().replace("]", "").replaceAll("[.\\[\\s]", "-");
    }

    /** Text, a boolean or a list of texts. */
    @LiquidProperty
    public @Nullable Object value() {
        return value.shown();
    }

    @LiquidProperty
    public List<String> errors() {
        return errors;
    }

    @LiquidProperty
    public boolean invalid() {
        return !errors.isEmpty();
    }

    /** An option counts as Spring formats it, and as a template prints it. */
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
