package dev.liquid.internal.reflect;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A getter without arguments. It is a record so that the JIT, given one as a constant, inlines the method.
 *
 * @param exact returns the type of its kind
 * @param boxed returns the box of the method's own type, as any other read does
 */
public record Getter(Kind kind, MethodHandle exact, MethodHandle boxed, String description, AdapterCache results) {
    public enum Kind {
        TEXT(String.class),
        INTEGER(long.class),
        FLOAT(double.class),
        OTHER(Object.class);

        private final Class<?> result;

        Kind(Class<?> result) {
            this.result = result;
        }
    }

    static Getter of(MethodHandle handle, String description) {
        Class<?> result = handle.type().returnType();
        Kind kind = result == String.class
                ? Kind.TEXT
                : result == int.class || result == long.class
                        ? Kind.INTEGER
                        : result == double.class ? Kind.FLOAT : Kind.OTHER;
        MethodHandle exact = handle.asType(MethodType.methodType(kind.result, Object.class));
        return new Getter(kind, exact, handle.asType(MethodType.genericMethodType(1)), description, new AdapterCache());
    }

    public @Nullable Object adapted(Object target, Values values) {
        Object value = get(target);
        return kind == Kind.OTHER ? results.adapt(value, values) : value;
    }

    /** Returns the result, which needs adapting only if the kind is {@code OTHER}. */
    public @Nullable Object get(@Nullable Object target) {
        try {
            return (Object) boxed.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }

    public long integer(@Nullable Object target) {
        try {
            return (long) exact.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }

    public double floating(@Nullable Object target) {
        try {
            return (double) exact.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }
}
