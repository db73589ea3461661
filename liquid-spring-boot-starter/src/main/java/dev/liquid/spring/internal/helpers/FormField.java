package dev.liquid.spring.internal.helpers;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;

/**
 * One field of a form.
 *
 * @param value text, a boolean or a list of texts; null if there is none
 */
@LiquidDrop
record FormField(String name, @Nullable Object value, List<String> errors) {
    static FormField of(FieldPath field, @Nullable Errors binding, List<String> errors, RenderContext context) {
        Object value = binding == null ? field.value() : bound(field, binding, context);
        return new FormField(field.name(), forInput(value, context), errors);
    }

    /** Returns whether bad input kept Spring from creating the object, as it does for a record's {@code int}. */
    static boolean lacksTarget(Errors binding) {
        return binding instanceof BindingResult result && result.getTarget() == null;
    }

    @LiquidProperty
    public String id() {
        return name.replace("]", "").replaceAll("[.\\[\\s]", "-");
    }

    @LiquidProperty
    public boolean invalid() {
        return !errors.isEmpty();
    }

    @LiquidProperty
    public boolean selected(String option) {
        return value instanceof List<?> list ? list.contains(option) : value != null && option.equals(value.toString());
    }

    private static @Nullable Object bound(FieldPath field, Errors binding, RenderContext context) {
        for (FieldError error : binding.getFieldErrors(field.name())) {
            if (error.isBindingFailure()) {
                return error.getRejectedValue();
            }
        }
        if (lacksTarget(binding)) {
            return sent(field.name(), binding, context);
        }
        Object value = field.value();
        if (value == null
                || value instanceof Boolean
                || value instanceof Collection
                || !(binding instanceof BindingResult result)) {
            return value;
        }
        // Spring prints the value as it will parse it, by @DateTimeFormat and its like. It reads past the exposure
        // rules, so its text counts only if it stands for what the template sees.
        String seen = context.text(value);
        try {
            boolean same = !seen.isEmpty() && seen.equals(context.text(result.getRawFieldValue(field.name())));
            return same ? result.getFieldValue(field.name()) : value;
        } catch (BeansException noBeanProperty) {
            return value;
        }
    }

    /** Without an object Spring keeps the converted values but cannot format them, so text comes from the request. */
    private static @Nullable Object sent(String name, Errors binding, RenderContext context) {
        Object converted = binding.getFieldValue(name);
        ViewRequest request = ViewRequest.of(context);
        String text = request == null ? null : request.parameter(name);
        boolean single =
                !(converted instanceof Boolean || converted instanceof Collection || ObjectUtils.isArray(converted));
        return single && text != null ? text : converted;
    }

    private static @Nullable Object forInput(@Nullable Object value, RenderContext context) {
        Object given = value instanceof Object[] array ? Arrays.asList(array) : value;
        if (given instanceof Collection<?> values) {
            return values.stream().map(context::text).toList();
        }
        return given == null || given instanceof Boolean ? given : context.text(given);
    }
}
