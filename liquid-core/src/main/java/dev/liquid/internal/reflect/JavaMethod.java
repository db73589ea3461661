package dev.liquid.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A method as its source declared it. That differs from what reflection shows only in Kotlin.
 *
 * @param type what it returns
 * @param isPublic false for Kotlin's {@code internal}, which is public in the class file
 * @param box if the method returns a value class without its box, this puts the box back
 */
record JavaMethod(
        Method method,
        MethodName name,
        Type type,
        boolean isPublic,
        @Nullable UnaryOperator<@Nullable Object> box) {
    private static final String KOTLIN_METADATA = "kotlin.Metadata";

    static JavaMethod of(Method method) {
        return new JavaMethod(
                method,
                MethodName.of(method),
                method.getGenericReturnType(),
                Modifier.isPublic(method.getModifiers()),
                null);
    }

    /** Returns the way to read the methods of a class. */
    static Function<Method, JavaMethod> readerFor(Set<Class<?>> hierarchy, boolean drop) {
        for (Class<?> type : hierarchy) {
            if (kotlinMetadata(type) != null) {
                return new KotlinMembers(hierarchy, drop)::read;
            }
        }
        return JavaMethod::of;
    }

    static @Nullable Annotation kotlinMetadata(Class<?> type) {
        if (!Frameworks.contains(type)) {
            for (Annotation annotation : type.getDeclaredAnnotations()) {
                if (annotation.annotationType().getName().equals(KOTLIN_METADATA)) {
                    return annotation;
                }
            }
        }
        return null;
    }

    /** Returns the member that calls this method through a handle. */
    Property toProperty(String javaName, String liquidName, MethodHandle handle, int index) {
        Property property = new Property(
                liquidName,
                javaName,
                Property.describe(method),
                method,
                type,
                box == null ? handle : Handles.andThen(handle, box),
                Modifier.isStatic(method.getModifiers()) ? List.of() : List.of(method.getGenericParameterTypes()),
                index);
        property.aliases = javaName.equals(name.name()) ? name.aliases() : List.of();
        return property;
    }
}
