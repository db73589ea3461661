package dev.liquid.internal.value;

import dev.liquid.internal.text.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A getter whose result is not kept. An output can take text and primitive numbers without boxing or adapting them. */
public final class Getter {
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

    public final Kind kind;
    private final MethodHandle handle;
    private final String description;

    private Getter(Kind kind, MethodHandle handle, String description) {
        this.kind = kind;
        this.handle = handle.asType(MethodType.methodType(kind.result, Object.class));
        this.description = description;
    }

    static Getter of(MethodHandle handle, String description) {
        Class<?> result = handle.type().returnType();
        Kind kind = result == String.class
                ? Kind.TEXT
                : result == int.class || result == long.class
                        ? Kind.INTEGER
                        : result == double.class ? Kind.FLOAT : Kind.OTHER;
        return new Getter(kind, handle, description);
    }

    /** Returns the adapted result, whatever the kind. */
    public @Nullable Object value(Object target, Values values) {
        if (kind == Kind.TEXT) {
            return text(target);
        }
        if (kind == Kind.OTHER) {
            return values.adapt(other(target));
        }
        return kind == Kind.INTEGER ? (Object) integer(target) : (Object) floating(target);
    }

    private @Nullable Object other(Object target) {
        try {
            return (Object) handle.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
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
