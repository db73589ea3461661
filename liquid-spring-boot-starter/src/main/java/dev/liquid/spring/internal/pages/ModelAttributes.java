package dev.liquid.spring.internal.pages;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.Conventions;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

/** The attributes that Spring MVC itself puts into a model, as far as signatures show them. It needs spring-web. */
final class ModelAttributes {
    private ModelAttributes() {}

    /** Returns what the advices add to every page. */
    static Map<String, Type> ofAdvices(ConfigurableListableBeanFactory beans) {
        Map<String, Type> attributes = new LinkedHashMap<>();
        Declarations.classesOfBeansWith(beans, ControllerAdvice.class)
                .forEach(advice -> addMethods(advice, attributes));
        return attributes;
    }

    /** Returns, for each class that a handler returns, its controller's attributes and its own form objects. */
    static Map<Class<?>, Map<String, Type>> ofHandlers(ConfigurableListableBeanFactory beans) {
        Map<Class<?>, Map<String, Type>> byResult = new HashMap<>();
        for (Class<?> controller : Declarations.classesOfBeansWith(beans, Controller.class)) {
            Map<String, Type> shared = new LinkedHashMap<>();
            addMethods(controller, shared);
            for (Method method : methodsOf(controller)) {
                if (AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)) {
                    for (Class<?> result : Declarations.returnedBy(method, controller)) {
                        Map<String, Type> attributes = byResult.computeIfAbsent(result, key -> new LinkedHashMap<>());
                        attributes.putAll(shared);
                        addFormObjects(method, controller, attributes);
                    }
                }
            }
        }
        return byResult;
    }

    private static Method[] methodsOf(Class<?> type) {
        return ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS);
    }

    private static void addMethods(Class<?> owner, Map<String, Type> attributes) {
        for (Method method : methodsOf(owner)) {
            ModelAttribute attribute = AnnotatedElementUtils.findMergedAnnotation(method, ModelAttribute.class);
            // Without a name, Spring names an Object by the value that it gets.
            if (attribute != null
                    && method.getReturnType() != void.class
                    && (method.getReturnType() != Object.class
                            || !attribute.value().isEmpty())
                    && !AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)) {
                attributes.put(
                        attribute.value().isEmpty()
                                ? Conventions.getVariableNameForReturnType(method)
                                : attribute.value(),
                        GenericTypeResolver.resolveType(method.getGenericReturnType(), owner));
            }
        }
    }

    /** A form object has the annotation, or its binding result follows it. */
    private static void addFormObjects(Method handler, Class<?> controller, Map<String, Type> attributes) {
        Class<?>[] types = handler.getParameterTypes();
        for (int i = 0; i < types.length; i++) {
            MethodParameter parameter = new MethodParameter(handler, i);
            ModelAttribute attribute = parameter.getParameterAnnotation(ModelAttribute.class);
            boolean bound = i + 1 < types.length
                    && Errors.class.isAssignableFrom(types[i + 1])
                    && !BeanUtils.isSimpleProperty(types[i]);
            if (attribute != null || bound) {
                String name =
                        attribute == null ? "" : attribute.value().isEmpty() ? attribute.name() : attribute.value();
                attributes.put(
                        name.isEmpty() ? Conventions.getVariableNameForParameter(parameter) : name,
                        GenericTypeResolver.resolveType(parameter.getGenericParameterType(), controller));
            }
        }
    }
}
