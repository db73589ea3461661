package dev.liquid.spring.internal.view;

import dev.liquid.drops.Drop;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.AbstractTemplateView;

/** What a page sees: the path variables, as in Spring's other views, and the model without Spring's own entries. */
final class PageModel {
    /** The attribute for a returned model that has more members than its components. */
    static final String RETURNED = PageModel.class.getName() + ".returned";

    private PageModel() {}

    /** {@code snakeNames} has the second spelling of each declared variable, which the controller need not know of. */
    static Object of(Map<String, ?> model, Map<String, String> snakeNames, HttpServletRequest request) {
        Map<?, ?> attributes = withBothNames(visible(model, request), snakeNames);
        Object returned = model.get(RETURNED);
        if (returned == null) {
            return attributes;
        }
        return (Drop) (name, context) -> {
            Object attribute = attributes.get(name);
            boolean isComponent = attribute != null && returned instanceof Record;
            Object member = isComponent ? null : context.member(returned, name);
            return member != null ? member : attribute;
        };
    }

    private static Map<?, ?> withBothNames(Map<?, ?> attributes, Map<String, String> snakeNames) {
        if (snakeNames.isEmpty()) {
            return attributes;
        }
        Map<Object, @Nullable Object> both = new LinkedHashMap<>(attributes);
        snakeNames.forEach((javaName, snakeName) -> {
            Object value = both.get(javaName) != null ? both.get(javaName) : both.get(snakeName);
            if (value != null) {
                both.putIfAbsent(javaName, value);
                both.putIfAbsent(snakeName, value);
            }
        });
        return both;
    }

    private static Map<?, ?> visible(Map<String, ?> model, HttpServletRequest request) {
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
        return key.equals(RETURNED)
                || key.startsWith(BindingResult.MODEL_KEY_PREFIX)
                || key.equals(AbstractTemplateView.SPRING_MACRO_REQUEST_CONTEXT_ATTRIBUTE);
    }
}
