package dev.liquid.spring.internal.beans;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * A bean that may not exist yet. A scoped bean is reached by its target's name, past the scoped proxy, whose fields are
 * null and which may have only interfaces.
 *
 * @param name the name that the application knows
 * @param targetName the name to fetch
 */
record BeanRef(ConfigurableListableBeanFactory factory, String name, String targetName) {
    /** Lists the beans, also of parent contexts, without creating any. */
    static List<BeanRef> allOf(ConfigurableListableBeanFactory factory) {
        Map<String, BeanRef> beans = new LinkedHashMap<>();
        if (factory.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent) {
            allOf(parent).forEach(bean -> beans.put(bean.name, bean));
        }
        for (String name : factory.getBeanNamesForType(Object.class, true, false)) {
            if (ScopedProxyUtils.isScopedTarget(name)) {
                String original = ScopedProxyUtils.getOriginalBeanName(name);
                beans.put(original, new BeanRef(factory, original, name));
            } else if (!factory.containsLocalBean(ScopedProxyUtils.getTargetBeanName(name))) {
                beans.put(name, new BeanRef(factory, name, name));
            }
        }
        return new ArrayList<>(beans.values());
    }

    /** Returns the methods of a bean's class that have an annotation, or override one that has. */
    static List<Method> annotatedMethods(Class<?> type, Class<? extends Annotation> annotation) {
        if (isOfSpring(type) || !AnnotationUtils.isCandidateClass(type, annotation)) {
            return List.of();
        }
        try {
            return Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
                    .filter(method -> AnnotationUtils.findAnnotation(method, annotation) != null)
                    .toList();
        } catch (IllegalStateException signatureNamesAbsentClass) {
            // Some library beans have methods for optional dependencies, and so cannot be inspected.
            return List.of();
        }
    }

    /** Spring reserves its package {@code samples} for applications, such as PetClinic. */
    private static boolean isOfSpring(Class<?> type) {
        return type.getName().startsWith("org.springframework.")
                && !type.getName().startsWith("org.springframework.samples.");
    }

    /** Returns the class behind any proxy. Until the bean exists, that is only as exact as its declaration. */
    Class<?> type() {
        Class<?> type = AutoProxyUtils.determineTargetClass(factory, targetName);
        return ClassUtils.getUserClass(Objects.requireNonNullElse(type, Object.class));
    }

    /** Finds an annotation on the class, its supertypes or the {@code @Bean} method. */
    <A extends Annotation> @Nullable A annotation(Class<A> type) {
        return factory.findAnnotationOnBean(targetName, type, false);
    }

    /** Returns the bean if it is a singleton that has been created. */
    @Nullable
    Object existing() {
        return factory.containsSingleton(targetName) ? factory.getBean(targetName) : null;
    }

    /** Fetches the bean when it is used, so that it may be request-scoped or depend on the engine. */
    Supplier<Object> lazily(UnaryOperator<Object> present) {
        Supplier<Object> fetch = () -> present.apply(factory.getBean(targetName));
        boolean singleton = !factory.containsBeanDefinition(targetName)
                || factory.getMergedBeanDefinition(targetName).isSingleton();
        return singleton ? SingletonSupplier.of(fetch) : fetch;
    }

    @Override
    public String toString() {
        return "'" + name + "' (" + type().getName() + ")";
    }
}
