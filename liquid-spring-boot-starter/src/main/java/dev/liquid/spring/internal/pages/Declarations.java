package dev.liquid.spring.internal.pages;

import dev.liquid.drops.LiquidModel;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the classes that declare pages' variables: in the application's packages, and at its controllers. */
public final class Declarations {
    private Declarations() {}

    /** Returns the classes with {@link LiquidModel} or with the other annotation, sorted by name. */
    public static List<Class<?>> find(ConfigurableListableBeanFactory beans, Class<? extends Annotation> other) {
        Set<Class<?>> found = new LinkedHashSet<>(scan(beans, List.of(LiquidModel.class, other)));
        for (Class<?> controller : classesOfBeansWith(beans, Controller.class)) {
            found.addAll(List.of(controller.getDeclaredClasses()));
            for (Method method :
                    ReflectionUtils.getUniqueDeclaredMethods(controller, ReflectionUtils.USER_DECLARED_METHODS)) {
                found.addAll(returnedBy(method, controller));
            }
        }
        return found.stream()
                .filter(type -> type.isAnnotationPresent(LiquidModel.class) || type.isAnnotationPresent(other))
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** Returns the class of the result, what it wraps, as a future does, and the subtypes of a sealed one. */
    static List<Class<?>> returnedBy(Method method, Class<?> controller) {
        ResolvableType result = ResolvableType.forMethodReturnType(method, controller);
        List<Class<?>> classes =
                new ArrayList<>(List.of(result.toClass(), result.getGeneric(0).toClass()));
        for (int i = 0; i < classes.size(); i++) {
            if (classes.get(i).isSealed()) {
                classes.addAll(List.of(classes.get(i).getPermittedSubclasses()));
            }
        }
        return classes;
    }

    /** It creates no bean, so it also works while the context is prepared ahead of time. */
    static List<Class<?>> classesOfBeansWith(
            ConfigurableListableBeanFactory beans, Class<? extends Annotation> annotation) {
        Set<Class<?>> classes = new LinkedHashSet<>();
        for (String name : beans.getBeanDefinitionNames()) {
            Class<?> type = classOf(beans, name);
            if (type != null && AnnotatedElementUtils.hasAnnotation(type, annotation)) {
                classes.add(type);
            }
        }
        if (isTestSlice(beans)) {
            classes.addAll(scan(beans, List.of(annotation)));
        }
        return List.copyOf(classes);
    }

    /** A slice lacks some controllers and advices, whose attributes would then be unknown variables. */
    private static boolean isTestSlice(ConfigurableListableBeanFactory beans) {
        return beans.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                        instanceof Environment environment
                && !environment.getProperty(EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY, Boolean.class, true);
    }

    private static @Nullable Class<?> classOf(ConfigurableListableBeanFactory beans, String name) {
        Class<?> type = beans.getBeanDefinition(name).isAbstract() ? null : beans.getType(name, false);
        return type == null ? null : ClassUtils.getUserClass(type);
    }

    private static List<Class<?>> scan(
            ConfigurableListableBeanFactory beans, List<Class<? extends Annotation>> annotations) {
        if (!AutoConfigurationPackages.has(beans)) {
            return List.of();
        }
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition definition) {
                return true;
            }
        };
        scanner.setResourceLoader(new DefaultResourceLoader(beans.getBeanClassLoader()));
        annotations.forEach(annotation -> scanner.addIncludeFilter(new AnnotationTypeFilter(annotation)));
        return AutoConfigurationPackages.get(beans).stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .<Class<?>>map(definition -> ClassUtils.resolveClassName(
                        Objects.requireNonNull(definition.getBeanClassName()), beans.getBeanClassLoader()))
                .toList();
    }
}
