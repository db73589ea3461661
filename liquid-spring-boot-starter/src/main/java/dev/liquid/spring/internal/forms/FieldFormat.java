package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.RenderContext;
import java.beans.PropertyEditor;
import java.time.temporal.Temporal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.NumberUtils;
import org.springframework.validation.BindingResult;

/**
 * Prints one value of a field, or one of its options, as Spring will parse it: by {@code @DateTimeFormat}, a {@code
 * Formatter} or a {@code PropertyEditor}.
 *
 * @param conversions the application's, for a field whose object is not there for the binding result to read
 */
record FieldFormat(
        FieldPath field,
        @Nullable BindingResult binding,
        @Nullable ConversionService conversions) {
    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    String print(@Nullable Object value, RenderContext context) {
        String plain = context.text(value);
        TypeDescriptor type = field.itemType();
        Object typed = type == null || value == null ? null : asType(value, type.getObjectType(), context);
        if (type == null || typed == null || typed instanceof String || binding == null) {
            return plain;
        }
        String formatted = format(typed, type, binding);
        // Without a formatter Spring falls back on toString, which must not show what the template cannot print.
        boolean leaks = plain.isEmpty()
                && DefaultConversionService.getSharedInstance().canConvert(typed.getClass(), String.class)
                && typed.toString().equals(formatted);
        return formatted == null || leaks ? plain : formatted;
    }

    private @Nullable String format(Object value, TypeDescriptor type, BindingResult result) {
        try {
            // Asked about a field below a null object, Spring would create that object.
            if (field.reached()) {
                PropertyEditor editor = result.findEditor(field.name() + (field.isList() ? "[0]" : ""), type.getType());
                if (editor != null) {
                    editor.setValue(value);
                    return editor.getAsText();
                }
            }
            return conversions != null && conversions.canConvert(type, TEXT)
                    ? (String) conversions.convert(value, type, TEXT)
                    : null;
        } catch (BeansException | ConversionException noBeanProperty) {
            return null;
        }
    }

    /** A template has its own forms of enums, numbers and dates. Returns null for a value that is not of the type. */
    private static @Nullable Object asType(Object value, Class<?> type, RenderContext context) {
        if (type.isInstance(value)) {
            return value;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(value))
                    .findFirst()
                    .orElse(null);
        }
        if (value instanceof Number number && Number.class.isAssignableFrom(type)) {
            try {
                return NumberUtils.parseNumber(number.toString(), type.asSubclass(Number.class));
            } catch (IllegalArgumentException doesNotFit) {
                return null;
            }
        }
        return value instanceof Temporal && Temporal.class.isAssignableFrom(type) ? context.convert(value, type) : null;
    }
}
