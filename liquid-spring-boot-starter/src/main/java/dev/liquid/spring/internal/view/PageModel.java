package dev.liquid.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.AbstractTemplateView;

/** What a page sees: the path variables, as in Spring's other views, and the model without Spring's own entries. */
final class PageModel {
    private PageModel() {}

    static Map<?, ?> of(Map<String, ?> model, HttpServletRequest request) {
        Map<?, ?> pathVariables = request.getAttribute(View.PATH_VARIABLES) instanceof Map<?, ?> map ? map : Map.of();
        if (pathVariables.isEmpty() && !hasInternalEntry(model)) {
            return model;
        }
        Map<Object, Object> visible = new LinkedHashMap<>(pathVariables);
        model.forEach((key, value) -> {
            if (!isInternal(key)) {
                visible.put(key, value);
            }
        });
        return visible;
    }

    private static boolean hasInternalEntry(Map<String, ?> model) {
        for (String key : model.keySet()) {
            if (isInternal(key)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInternal(String key) {
        return key.startsWith(BindingResult.MODEL_KEY_PREFIX)
                || key.equals(AbstractTemplateView.SPRING_MACRO_REQUEST_CONTEXT_ATTRIBUTE);
    }
}
