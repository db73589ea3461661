package dev.liquid.spring.internal.view;

import dev.liquid.drops.Drop;
import dev.liquid.internal.runtime.LayeredModel;
import dev.liquid.spring.internal.pages.ModelClass;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.AbstractTemplateView;

/** What a page sees: the path variables, as in Spring's other views, and the model without Spring's own entries. */
final class PageModel implements LayeredModel {
    /** The attribute for a returned model, which can have more members than its components. */
    static final String RETURNED = PageModel.class.getName() + ".returned";

    private final Map<?, ?> attributes;
    private final @Nullable Object returned;
    private final List<Class<?>> declared;
    private final Map<Class<?>, Object> made = new HashMap<>();

    private PageModel(Map<?, ?> attributes, @Nullable Object returned, List<Class<?>> declared) {
        this.attributes = attributes;
        this.returned = returned;
        this.declared = declared;
    }

    /** {@code declared} has the classes that declare the page's variables, which the controller need not know of. */
    static Object of(Map<String, ?> model, List<Class<?>> declared, HttpServletRequest request) {
        Map<?, ?> attributes = withBothNames(visible(model, request), declared);
        Object returned = model.get(RETURNED);
        return returned == null && declared.isEmpty() ? attributes : new PageModel(attributes, returned, declared);
    }

    @Override
    public Map<?, ?> entries() {
        return attributes;
    }

    /** A record that nobody has returned is made from the attributes, once a template reads what it computes. */
    @Override
    public @Nullable Object ownerOf(String name, Predicate<Class<?>> hasMember) {
        boolean isAttribute = attributes.get(name) != null;
        if (returned != null
                && !(isAttribute && returned instanceof Record)
                && (returned instanceof Drop || hasMember.test(returned.getClass()))) {
            return returned;
        }
        if (isAttribute) {
            return null;
        }
        for (Class<?> type : declared) {
            if (type.isRecord() && hasMember.test(type) && !ModelClass.of(type).hasComponent(name)) {
                return made.computeIfAbsent(type, key -> ModelClass.of(type).make(attributes));
            }
        }
        return null;
    }

    private static Map<?, ?> withBothNames(Map<?, ?> attributes, List<Class<?>> declared) {
        Map<String, String> snakeNames = new HashMap<>();
        declared.forEach(type -> snakeNames.putAll(ModelClass.of(type).snakeNames()));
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
