package dev.liquid.internal.value;

import dev.liquid.internal.text.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A getter of text or of a primitive number, which an output can call without boxing or adapting the result. */
public final class Getter {
    public enum Kind {
        TEXT(String.class),
        INTEGER(long.class),
        FLOAT(double.class);

        private final MethodType type;

        Kind(Class<?> result) {
            type = MethodType.methodType(result, Object.class);
        }
    }

    public final Kind kind;
    private final MethodHandle handle;
    private final String description;

    private Getter(Kind kind, MethodHandle handle, String description) {
        this.kind = kind;
        this.handle = handle.asType(kind.type);
        this.description = description;
    }

    /** Returns null for a getter of any other type. */
    static @Nullable Getter of(MethodHandle handle, String description) {
        Class<?> result = handle.type().returnType();
        Kind kind = result == String.class
                ? Kind.TEXT
                : result == int.class || result == long.class
                        ? Kind.INTEGER
                        : result == double.class ? Kind.FLOAT : null;
        return kind == null ? null : new Getter(kind, handle, description);
    }

    public @Nullable String text(Object target) {
        try {
            return (String) handle.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }

    public long integer(Object target) {
        try {
            return (long) handle.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }

    public double floating(Object target) {
        try {
            return (double) handle.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }
}
