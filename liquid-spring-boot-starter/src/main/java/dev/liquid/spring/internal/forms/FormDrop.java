package dev.liquid.spring.internal.forms;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.types.ShownAs;
import dev.liquid.spring.internal.helpers.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.ObjectError;

/** The variable {@code form} inside {@code {% form %}}. */
@LiquidDrop
@LiquidDescription(
        value = "The form around this place, with its fields and errors.",
        example = "{{ form.fields.email.value }}")
@ShownAs("form")
final class FormDrop {
    static final String VARIABLE = "form";

    private final @Nullable Object target;
    private final @Nullable Class<?> targetType;
    private final @Nullable Errors errors;
    private final @Nullable ConversionService conversions;
    private final Messages messages;

    /** By hash code, so that long ids are not kept. Ids that collide share a count, and stay unique. */
    private final Map<Integer, Integer> ids = new HashMap<>();

    FormDrop(
            @Nullable Object target,
            @Nullable Class<?> targetType,
            @Nullable Errors errors,
            @Nullable ConversionService conversions,
            Messages messages) {
        this.target = target;
        this.targetType = targetType;
        this.errors = errors;
        this.conversions = conversions;
        this.messages = messages;
    }

    /** Returns the form that a tag stands in. */
    static FormDrop around(String tag, RenderContext context) {
        if (context.variable(VARIABLE) instanceof FormDrop form) {
            return form;
        }
        throw context.fail(tag
                + " belongs inside {% form %}. Pass the form on to a partial, as in {% render 'part', form: form %}");
    }

    /** Returns how often an id has been asked for, this time included. */
    int count(String id) {
        return ids.merge(id.hashCode(), 1, Integer::sum);
    }

    @LiquidDescription(value = "The form's fields, by name.", example = "{{ form.fields.email.value }}")
    @LiquidProperty
    public FormField fields(String path, RenderContext context) {
        FieldPath field = FieldPath.read(target, targetType, path, context);
        List<String> failures = errors == null ? List.of() : texts(errors.getFieldErrors(field.name()), context);
        FieldFormat format =
                new FieldFormat(field, errors instanceof BindingResult result ? result : null, conversions);
        return new FormField(this, format, FieldValue.of(format, errors, context), failures);
    }

    @LiquidDescription(
            value = "Whether there is any error.",
            example = "{% if form.invalid %}Please check your input.{% endif %}")
    @LiquidProperty
    public boolean invalid() {
        return errors != null && errors.hasErrors();
    }

    @LiquidDescription(value = "The messages of all errors.", example = "{{ form.errors | join: ' ' }}")
    @LiquidProperty
    public List<String> errors(RenderContext context) {
        return errors == null ? List.of() : texts(errors.getAllErrors(), context);
    }

    @LiquidDescription(
            value = "The messages that belong to no field.",
            example = "{{ form.global_errors | join: ' ' }}")
    @LiquidProperty
    public List<String> globalErrors(RenderContext context) {
        return errors == null ? List.of() : texts(errors.getGlobalErrors(), context);
    }

    /** Sorted, because Bean Validation reports in an order that changes from run to run. */
    private List<String> texts(List<? extends ObjectError> found, RenderContext context) {
        return found.stream()
                .map(error -> messages.resolve(error, context))
                .sorted()
                .toList();
    }
}
