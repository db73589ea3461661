package dev.liquid.internal.reflect;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.batch.BatchLoader;
import dev.liquid.internal.batch.Batches;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.Conversions;
import dev.liquid.internal.value.MemberResults;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One member of a class that templates can read. */
final class Property {
    static final int NOT_CACHED = -1;

    private static final MethodType GETTER = MethodType.methodType(Object.class, Object.class);
    private static final MethodType WITH_ARGUMENTS = MethodType.methodType(Object.class, Object.class, Object[].class);

    /** The name that messages and {@code json} use. */
    final String name;

    final String javaName;
    final String description;

    /** The method or field, if the member has one in its own class. */
    final @Nullable Member source;

    final Type type;
    final @Nullable Type keyType;

    /** The index of its result in {@link MemberResults}, or {@link #NOT_CACHED}. */
    final int index;

    // These are set while the class is being read, and never after that.
    List<String> aliases = List.of();

    /** Whether {@code json} writes it. */
    boolean listed = true;

    /** Whether it shows under every exposure, although its class is no drop. */
    boolean alwaysVisible;

    /** Whether it comes from a {@code @LiquidMember}. */
    boolean added;

    /** The method of another class that computes it. */
    @Nullable
    Method addedBy;

    @Nullable
    BatchLoader batch;

    /** How the objects of its class are read. Threads may race to set it, which is harmless because it is immutable. */
    @Nullable
    Accessor accessor;

    private final MethodHandle declared;

    /** Made at first use, because adapting a handle is slow, and templates read few of a class's members. */
    private volatile @Nullable MethodHandle handle;

    private final List<Type> parameters;
    private final boolean takesArguments;

    Property(
            String name,
            String javaName,
            String description,
            @Nullable Member source,
            Type type,
            MethodHandle handle,
            List<Type> parameters,
            int index) {
        this.name = name;
        this.javaName = javaName;
        this.description = description;
        this.source = source;
        this.type = type;
        this.takesArguments = !parameters.isEmpty();
        this.declared = handle;
        this.parameters = parameters;
        this.keyType = keyTypeOf(parameters);
        this.index = index;
    }

    private static @Nullable Type keyTypeOf(List<Type> parameters) {
        for (Type parameter : parameters) {
            if (!parameter.equals(RenderContext.class)) {
                return parameter;
            }
        }
        return null;
    }

    /** Returns null if the member is more than a call without arguments. */
    @Nullable
    Getter getter() {
        return takesArguments || batch != null ? null : Getter.of(declared, description);
    }

    private MethodHandle handle() {
        MethodHandle known = handle;
        if (known == null) {
            known = takesArguments
                    ? declared.asSpreader(Object[].class, parameters.size()).asType(WITH_ARGUMENTS)
                    : declared.asType(GETTER);
            handle = known;
        }
        return known;
    }

    static Property field(String name, String javaName, Field field, MethodHandle getter) {
        return new Property(
                name, javaName, describe(field), field, field.getGenericType(), getter, List.of(), NOT_CACHED);
    }

    static Property computed(String javaName, String description, Type type, UnaryOperator<@Nullable Object> read) {
        return new Property(
                Strings.snakeCase(javaName),
                javaName,
                description,
                null,
                type,
                Handles.of(read),
                List.of(),
                NOT_CACHED);
    }

    static String describe(Member member) {
        return member.getDeclaringClass().getSimpleName() + "." + member.getName()
                + (member instanceof Method ? "()" : "");
    }

    /** Returns what authors are told of it. That may also stand on a field of its name, or on a getter that it overrides. */
    @Nullable
    LiquidDescription forAuthors(Class<?> owner) {
        Member declared = addedBy != null ? addedBy : source;
        LiquidDescription own =
                declared instanceof AnnotatedElement element ? element.getAnnotation(LiquidDescription.class) : null;
        if (own != null || !(source instanceof Method getter)) {
            return own;
        }
        return Frameworks.hierarchy(owner).stream()
                .filter(type -> !Frameworks.contains(type))
                .flatMap(type -> Stream.<AnnotatedElement>concat(
                        Arrays.stream(type.getDeclaredFields())
                                .filter(field -> field.getName().equals(javaName)),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> method.getName().equals(getter.getName())
                                        && Arrays.equals(method.getParameterTypes(), getter.getParameterTypes()))))
                .map(element -> element.getAnnotation(LiquidDescription.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns the adapted value. */
    @Nullable
    Object read(Object target, ClassInfo info, Values values) {
        if (index == NOT_CACHED && !takesArguments) {
            return values.adapt(get(target));
        }
        if (batch != null) {
            return ((Batches) Objects.requireNonNull(values.walks())).read(batch, target);
        }
        if (keyType != null) {
            return new Keyed(target, info, values);
        }
        return index == NOT_CACHED ? compute(target, null, values) : cached(target, info, values);
    }

    private @Nullable Object cached(Object target, ClassInfo info, Values values) {
        MemberResults results = values.resultsOf(target, info.memberCount);
        if (!results.has(index)) {
            results.put(index, compute(target, null, values));
        }
        return results.get(index);
    }

    private @Nullable Object get(Object target) {
        try {
            return (Object) handle().invokeExact(target);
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
            result = (Object) handle().invokeExact(target, arguments);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description, thrown);
        }
        values.budget().checkClock();
        return values.adapt(result);
    }

    /** The value of {@code catalog.by_handle}, which calls the method when {@code ['mug']} follows. */
    private final class Keyed extends BuiltInDrop {
        private final Object target;
        private final ClassInfo info;
        private final Values values;

        private Keyed(Object target, ClassInfo info, Values values) {
            this.target = target;
            this.info = info;
            this.values = values;
        }

        @Override
        public @Nullable Object at(@Nullable Object key) {
            if (key == null) {
                return null;
            }
            Object converted = convert(key);
            if (index == NOT_CACHED) {
                return compute(target, converted, values);
            }
            return values.resultsOf(target, info.memberCount)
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
