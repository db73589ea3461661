package dev.liquid.internal.adapters;

import dev.liquid.internal.text.Fault;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A public method of an optional library. It is called by reflection, so that the library need not be on the class path. */
public record LibraryMethod(Method method) {
    public static LibraryMethod of(Class<?> type, String name, Class<?>... parameters) {
        try {
            return new LibraryMethod(type.getMethod(name, parameters));
        } catch (NoSuchMethodException e) {
            throw Fault.internal(
                    "This version of " + type.getName() + " is not supported: it lacks " + name + "().", e);
        }
    }

    /** Calls a method without parameters of an object's own class, which must be public. This looks it up each time. */
    public static Object call(Object target, String name) {
        return of(target.getClass(), name).get(target);
    }

    public @Nullable Object invoke(@Nullable Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw Fault.thrownBy(
                    method.getDeclaringClass().getSimpleName() + "." + method.getName(),
                    Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** For a method that never returns null. */
    public Object get(@Nullable Object target, Object... arguments) {
        return Objects.requireNonNull(invoke(target, arguments));
    }

    public boolean test(Object target, Object... arguments) {
        return (Boolean) get(target, arguments);
    }

    public int integer(Object target) {
        return (Integer) get(target);
    }

    public long number(Object target) {
        return ((Number) get(target)).longValue();
    }
}
