package dev.liquid.internal.value;

import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.text.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One member of a class that templates can read. */
final class Property {
    static final int NOT_KEPT = -1;

    private static final MethodType GETTER = MethodType.methodType(Object.class, Object.class);
    private static final MethodType WITH_ARGUMENTS = MethodType.methodType(Object.class, Object.class, Object[].class);

    final String name;
    final String description;
    /** The place of its result in a drop's memo, if it is kept for the render. */
    final int index;

    /** Set for a getter whose result is not kept. */
    final @Nullable Getter getter;

    private final MethodHandle handle;
    private final List<Type> parameters;
    private final boolean takesArguments;
    private final @Nullable Type keyType;

    private Property(String name, String description, MethodHandle handle, List<Type> parameters, int index) {
        this.name = name;
        this.description = description;
        this.takesArguments = !parameters.isEmpty();
        this.handle = takesArguments
                ? handle.asSpreader(Object[].class, parameters.size()).asType(WITH_ARGUMENTS)
                : handle.asType(GETTER);
        this.parameters = parameters;
        this.keyType = parameters.stream()
                .filter(type -> !type.equals(RenderContext.class))
                .findFirst()
                .orElse(null);
        this.index = index;
        this.getter = index == NOT_KEPT && !takesArguments ? Getter.of(handle, description) : null;
    }

    static Property getter(String name, String description, MethodHandle handle, int index) {
        return new Property(name, description, handle, List.of(), index);
    }

    static Property method(String name, Method method, MethodHandle handle, int index) {
        return new Property(name, describe(method), handle, List.of(method.getGenericParameterTypes()), index);
    }

    static String describe(java.lang.reflect.Member member) {
        return member.getDeclaringClass().getSimpleName() + "." + member.getName()
                + (member instanceof Method ? "()" : "");
    }

    boolean takesKey() {
        return keyType != null;
    }

    /** Returns the adapted value. */
    @Nullable
    Object read(Object target, Shape shape, Values values) {
        if (index == NOT_KEPT && !takesArguments) {
            return values.adapt(get(target));
        }
        if (keyType != null) {
            return new Keyed(target, shape, values);
        }
        return index == NOT_KEPT ? compute(target, null, values) : kept(target, shape, values);
    }

    private @Nullable Object kept(Object target, Shape shape, Values values) {
        DropMemo memo = values.memoOf(target, shape);
        if (!memo.has(index)) {
            memo.keep(index, compute(target, null, values));
        }
        return memo.get(index);
    }

    private @Nullable Object get(Object target) {
        try {
            return (Object) handle.invokeExact(target);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
    }

    private @Nullable Object compute(Object target, @Nullable Object key, Values values) {
        if (!takesArguments) {
            values.budget().work(Budget.ITEM);
            return values.adapt(get(target));
        }
        @Nullable Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parameters.get(i).equals(RenderContext.class) ? values : key;
        }
        Object result;
        try {
            result = (Object) handle.invokeExact(target, arguments);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
        values.budget().checkClock();
        return values.adapt(result);
    }

    /** What {@code catalog.by_handle} is until it gets its key. */
    final class Keyed extends BuiltInDrop {
        private final Object target;
        private final Shape shape;
        private final Values values;

        private Keyed(Object target, Shape shape, Values values) {
            this.target = target;
            this.shape = shape;
            this.values = values;
        }

        @Nullable
        Object at(@Nullable Object key) {
            if (key == null) {
                return null;
            }
            Object converted = convert(key);
            if (index == NOT_KEPT) {
                return compute(target, converted, values);
            }
            return values.memoOf(target, shape)
                    .byKey(index, converted, Weight.of(key), values, () -> compute(target, converted, values));
        }

        private @Nullable Object convert(Object key) {
            try {
                return Conversions.to(Objects.requireNonNull(keyType), key, values);
            } catch (Fault fault) {
                throw fault.limit() != null || fault.getCause() != null
                        ? fault
                        : Fault.of("wrong key for '" + name + "': " + fault.inlineText());
            }
        }

        @Override
        public @Nullable Object member(String key) {
            return at(key);
        }

        @Override
        public String toString() {
            return "";
        }
    }
}
