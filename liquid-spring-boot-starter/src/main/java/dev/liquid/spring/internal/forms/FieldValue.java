package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.RenderContext;
import dev.liquid.spring.internal.helpers.ViewRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;

/**
 * What a field holds.
 *
 * @param shown text, a boolean or a list of texts, as a control sends it; null if there is none
 * @param items the values behind it: none, one, or those of the list
 */
record FieldValue(@Nullable Object shown, List<?> items) {
    static FieldValue of(FieldFormat format, @Nullable Errors binding, RenderContext context) {
        FieldPath field = format.field();
        for (FieldError error : binding == null ? List.<FieldError>of() : binding.getFieldErrors(field.name())) {
            if (error.isBindingFailure()) {
                return plain(error.getRejectedValue(), context);
            }
        }
        if (binding != null && lacksTarget(binding)) {
            return sent(field.name(), binding, context);
        }
        Object value = field.value();
        return value == null || value instanceof Boolean || !(binding instanceof BindingResult result)
                ? plain(value, context)
                : bound(value, format, result, context);
    }

    /** Returns whether bad input kept Spring from creating the object, as it does for a record's {@code int}. */
    static boolean lacksTarget(Errors binding) {
        return binding instanceof BindingResult result && result.getTarget() == null;
    }

    /** Spring reads past the exposure rules, so what it has counts only if it stands for what the template sees. */
    private static FieldValue bound(Object value, FieldFormat format, BindingResult result, RenderContext context) {
        Object raw;
        try {
            raw = result.getRawFieldValue(format.field().name());
        } catch (BeansException noBeanProperty) {
            return plain(value, context);
        }
        List<?> seen = itemsOf(value);
        List<?> held = itemsOf(raw);
        if (!isList(value)) {
            if (!standsFor(raw, value, context)) {
                return plain(value, context);
            }
            // Spring has null for a field whose error was made without its value.
            Object formatted = context.text(value).isEmpty()
                    ? null
                    : result.getFieldValue(format.field().name());
            return new FieldValue(formatted == null ? format.print(raw, context) : context.text(formatted), seen);
        }
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < seen.size(); i++) {
            boolean same = i < held.size() && standsFor(held.get(i), seen.get(i), context);
            texts.add(format.print(same ? held.get(i) : seen.get(i), context));
        }
        return new FieldValue(texts, seen);
    }

    private static boolean standsFor(@Nullable Object raw, @Nullable Object seen, RenderContext context) {
        String text = context.text(seen);
        return Objects.equals(raw, seen) || (!text.isEmpty() && text.equals(context.text(raw)));
    }

    /** Without an object Spring keeps the converted values but cannot format them, so text comes from the request. */
    private static FieldValue sent(String name, Errors binding, RenderContext context) {
        Object converted = binding.getFieldValue(name);
        ViewRequest request = ViewRequest.of(context);
        List<String> texts = request == null ? List.of() : request.parameters(name);
        return texts.isEmpty() || converted instanceof Boolean
                ? plain(converted, context)
                : new FieldValue(isList(converted) ? texts : texts.get(0), itemsOf(converted));
    }

    private static FieldValue plain(@Nullable Object value, RenderContext context) {
        List<?> items = itemsOf(value);
        if (isList(value)) {
            return new FieldValue(items.stream().map(context::text).toList(), items);
        }
        return new FieldValue(value == null || value instanceof Boolean ? value : context.text(value), items);
    }

    private static boolean isList(@Nullable Object value) {
        return value instanceof Collection || (ObjectUtils.isArray(value) && !(value instanceof byte[]));
    }

    private static List<?> itemsOf(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return new ArrayList<>(items);
        }
        if (value == null) {
            return List.of();
        }
        return isList(value) ? Arrays.asList(ObjectUtils.toObjectArray(value)) : List.of(value);
    }

    /** Returns the texts that controls send for it. */
    List<String> texts() {
        return itemsOf(shown).stream().map(String::valueOf).toList();
    }
}
