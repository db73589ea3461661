package dev.liquid.spring.internal.view;

import dev.liquid.drops.LiquidModel;
import dev.liquid.spring.internal.pages.ModelClass;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.ui.ModelMap;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets a controller return a {@link LiquidModel} in place of a view name. With {@code @ResponseBody} it stays the body. */
public final class ModelReturnValues implements WebMvcConfigurer, HandlerMethodReturnValueHandler {
    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(this);
    }

    /** Spring gives the class of the value here, so the method may be declared to return a supertype. */
    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return returnType.getParameterType().isAnnotationPresent(LiquidModel.class);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request) {
        String[] pages =
                returnType.getParameterType().getAnnotation(LiquidModel.class).value();
        if (value == null || pages.length == 0) {
            throw new IllegalStateException(returnType.getExecutable() + " has returned "
                    + (value == null ? "null in place of its model." : "a model whose @LiquidModel names no page."));
        }
        container.setViewName(pages[0]);
        ModelMap model = container.getModel();
        ModelClass.of(value.getClass()).read(value, (name, member) -> {
            // A null leaves room for the flash attribute or form object of that name.
            if (member != null || !model.containsAttribute(name)) {
                model.put(name, member);
            }
        });
        model.put(PageModel.RETURNED, value);
    }
}
