package dev.liquid.internal.reflect;

import dev.liquid.internal.text.Fault;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds a way to call a public member, also when its class is not public or is a proxy. */
public final class Handles {
    private Handles() {}

    /** Returns a handle that works on objects of {@code receiver}, or null if there is none. */
    public static @Nullable MethodHandle of(Method method, Class<?> receiver) {
        if (method.getDeclaringClass().isAssignableFrom(receiver) && method.trySetAccessible()) {
            return unreflect(method);
        }
        for (Class<?> type : Frameworks.hierarchy(receiver)) {
            for (Method other : type.getDeclaredMethods()) {
                if (Modifier.isPublic(other.getModifiers())
                        && other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
                        && other.trySetAccessible()) {
                    return unreflect(other);
                }
            }
        }
        return null;
    }

    static @Nullable MethodHandle of(Field field) {
        try {
            return field.trySetAccessible() ? MethodHandles.lookup().unreflectGetter(field) : null;
        } catch (IllegalAccessException e) {
            return null;
        }
    }

    /**
     * Returns a handle that takes a receiver and an array of arguments. A static method ignores the receiver.
     *
     * @param subject what the error calls the method, if it cannot be reached
     */
    public static MethodHandle spreading(Method method, Class<?> receiver, String subject) {
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        MethodHandle handle = of(method, isStatic ? method.getDeclaringClass() : receiver);
        if (handle == null) {
            throw Fault.internal(
                    subject
                            + " cannot be called. Declare it in an interface that its proxy has, or open its package to dev.liquid.",
                    null);
        }
        return (isStatic ? MethodHandles.dropArguments(handle, 0, Object.class) : handle)
                .asSpreader(Object[].class, method.getParameterCount())
                .asType(MethodType.methodType(Object.class, Object.class, Object[].class));
    }

    static MethodHandle of(UnaryOperator<@Nullable Object> function) {
        return applying(Function.class, 1, function);
    }

    static MethodHandle of(BiFunction<Object, Object, @Nullable Object> function) {
        return applying(BiFunction.class, 2, function);
    }

    private static MethodHandle applying(Class<?> type, int parameters, Object function) {
        try {
            return MethodHandles.publicLookup()
                    .findVirtual(type, "apply", MethodType.genericMethodType(parameters))
                    .bindTo(function);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName() + ".apply is missing", e);
        }
    }

    /** Returns a handle whose result has passed a function. */
    static MethodHandle andThen(MethodHandle handle, UnaryOperator<@Nullable Object> function) {
        return MethodHandles.filterReturnValue(
                handle.asType(handle.type().changeReturnType(Object.class)), of(function));
    }

    private static @Nullable MethodHandle unreflect(Method method) {
        try {
            return MethodHandles.lookup().unreflect(method).asFixedArity();
        } catch (IllegalAccessException e) {
            return null;
        }
    }

    /** Returns a class's and its supertypes' own methods that have an annotation, the most specific first. */
    public static List<Method> annotatedMethods(Class<?> type, Class<? extends Annotation> annotation) {
        Set<List<Object>> signatures = new HashSet<>();
        List<Method> methods = new ArrayList<>();
        for (Class<?> each : Frameworks.hierarchy(type)) {
            // Reading the JDK's own annotations would make a proxy class for each.
            for (Method method : Frameworks.isOfJdk(each) ? List.<Method>of() : methodsInOrder(each)) {
                if (method.isAnnotationPresent(annotation)
                        && (!method.isBridge() || bridgesGenericOverride(method))
                        && signatures.add(List.of(method.getName(), List.of(method.getParameterTypes())))
                        && !method.isBridge()) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    /** Such a bridge has the signature of the overridden method, which must not count a second time. */
    private static boolean bridgesGenericOverride(Method bridge) {
        return methodsInOrder(bridge.getDeclaringClass()).stream()
                .filter(other -> !other.isBridge() && other.getName().equals(bridge.getName()))
                .filter(other -> other.getParameterCount() == bridge.getParameterCount())
                .map(other -> !Arrays.equals(other.getParameterTypes(), bridge.getParameterTypes()))
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    /** Reflection's own order differs between runs. */
    static List<Method> methodsInOrder(Class<?> type) {
        Method[] methods = type.getDeclaredMethods();
        Arrays.sort(
                methods,
                (a, b) -> a.getName().equals(b.getName())
                        ? a.getParameterCount() - b.getParameterCount()
                        : a.getName().compareTo(b.getName()));
        return Arrays.asList(methods);
    }
}
