package dev.liquid.spring.internal.pages;

import dev.liquid.internal.text.Strings;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A model's class as Spring's map of attributes needs it. A map has each key in one spelling, and a template may write
 * a component in two.
 *
 * @param snakeNames the second spelling of each name that has one
 * @param hasComputedMembers whether templates can read more of it than components
 */
public record ModelClass(List<Method> components, Map<String, String> snakeNames, boolean hasComputedMembers) {
    private static final Set<String> OF_ALL_RECORDS = Set.of("equals", "hashCode", "toString");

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
            boolean computed = !type.isRecord()
                    || Arrays.stream(type.getMethods())
                            .anyMatch(method -> method.getDeclaringClass() != Object.class
                                    && !Modifier.isStatic(method.getModifiers())
                                    && !OF_ALL_RECORDS.contains(method.getName())
                                    && !components.contains(method));
            return new ModelClass(components, snakeNames, computed);
        }
    };

    public static ModelClass of(Class<?> type) {
        return KNOWN.get(type);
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
