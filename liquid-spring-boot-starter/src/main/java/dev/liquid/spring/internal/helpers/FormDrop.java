package dev.liquid.spring.internal.helpers;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;
import org.springframework.validation.ObjectError;

/** The variable {@code form} inside {@code {% form %}}. */
@LiquidDrop
final class FormDrop {
    private final @Nullable Object target;
    private final @Nullable Errors errors;
    private final Messages messages;

    FormDrop(@Nullable Object target, @Nullable Errors errors, Messages messages) {
        this.target = target;
        this.errors = errors;
        this.messages = messages;
    }

    @LiquidProperty
    public FormField fields(String path, RenderContext context) {
        FieldPath field = FieldPath.read(target, path, context);
        List<String> failures = errors == null ? List.of() : texts(errors.getFieldErrors(field.name()), context);
        return FormField.of(field, errors, failures, context);
    }

    @LiquidProperty
    public boolean invalid() {
        return errors != null && errors.hasErrors();
    }

    @LiquidProperty
    public List<String> errors(RenderContext context) {
        return errors == null ? List.of() : texts(errors.getAllErrors(), context);
    }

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
