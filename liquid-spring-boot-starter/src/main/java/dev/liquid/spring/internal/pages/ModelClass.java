package dev.liquid.spring.internal.pages;

import dev.liquid.internal.text.Strings;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A model's class as Spring's map of attributes needs it. A map has each key in one spelling, and a template may write
 * a component in two.
 *
 * @param snakeNames the second spelling of each name that has one
 */
public record ModelClass(Class<?> type, List<Method> components, Map<String, String> snakeNames) {
    private static final ClassValue<ModelClass> KNOWN = new ClassValue<>() {
        @Override
        protected ModelClass computeValue(Class<?> type) {
            List<Method> components = type.isRecord()
                    ? Arrays.stream(type.getRecordComponents())
                            .map(RecordComponent::getAccessor)
                            .toList()
                    : List.of();
            components.forEach(ReflectionUtils::makeAccessible);
            Map<String, String> snakeNames = new LinkedHashMap<>();
            components.forEach(
                    component -> snakeNames.put(component.getName(), Strings.snakeCase(component.getName())));
            Arrays.stream(BeanUtils.getPropertyDescriptors(type))
                    .forEach(property -> snakeNames.put(property.getName(), Strings.snakeCase(property.getName())));
            snakeNames.entrySet().removeIf(name -> name.getKey().equals(name.getValue()));
            return new ModelClass(type, components, snakeNames);
        }
    };

    public static ModelClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    public boolean hasComponent(String name) {
        return components.stream()
                .map(Method::getName)
                .anyMatch(component -> name.equals(component) || name.equals(snakeNames.get(component)));
    }

    /**
     * Makes the record from the attributes that are named as its components.
     *
     * @throws IllegalStateException if they do not fit it
     */
    public Object make(Map<?, ?> attributes) {
        Class<?>[] types = components.stream().map(Method::getReturnType).toArray(Class<?>[]::new);
        @Nullable Object[] values = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            String name = components.get(i).getName();
            Object value = attributes.get(name);
            if (!ClassUtils.isAssignableValue(types[i], value)) {
                throw new IllegalStateException(type.getSimpleName() + " declares '" + name + "' as "
                        + types[i].getSimpleName() + ", but the attribute is "
                        + (value == null ? "missing" : value.getClass().getSimpleName()) + ".");
            }
            values[i] = value;
        }
        try {
            return ReflectionUtils.accessibleConstructor(type, types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            throw new IllegalStateException(
                    type.getSimpleName() + " cannot be made from the attributes: " + cause, cause);
        }
    }

    /** Hands over each component under each of its names. */
    public void read(Object model, BiConsumer<String, @Nullable Object> attributes) {
        for (Method component : components) {
            Object value = ReflectionUtils.invokeMethod(component, model);
            attributes.accept(component.getName(), value);
            String snakeName = snakeNames.get(component.getName());
            if (snakeName != null) {
                attributes.accept(snakeName, value);
            }
        }
    }
}
