package dev.liquid.internal.reflect;

import dev.liquid.drops.LiquidMember;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.batch.BatchLoader;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Conversions;
import dev.liquid.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One {@link LiquidMember} method that adds a member to another type. */
public final class MemberMethod implements BatchLoader {
    private final Method method;
    private final Supplier<?> target;
    private final String name;
    private final String javaName;
    private final List<String> aliases;
    private final Class<?> ownerType;
    private final boolean batch;
    private final int batchSize;
    private final JavaMethod declaration;
    private final Map<Class<?>, MethodHandle> handles = new ConcurrentHashMap<>();

    private MemberMethod(JavaMethod declaration, Supplier<?> target) {
        this.declaration = declaration;
        this.method = declaration.method();
        this.target = target;
        LiquidMember annotation = Objects.requireNonNull(method.getAnnotation(LiquidMember.class));
        boolean renamed = !annotation.value().isEmpty();
        javaName = renamed ? annotation.value() : declaration.name().name();
        name = renamed ? javaName : Strings.snakeCase(javaName);
        aliases = renamed ? List.of() : declaration.name().aliases();
        batchSize = annotation.batchSize();
        List<Type> parameters = ownerParameters(method);
        batch = Conversions.rawClass(parameters.get(0)) == List.class;
        ownerType = Conversions.rawClass(batch ? lastArgument(parameters.get(0)) : parameters.get(0));

        Class<?> result = method.getReturnType();
        check(Modifier.isPublic(method.getModifiers()), "it is not public. Make it public");
        check(result != void.class, "it returns nothing. Return the member's value");
        check(
                parameters.size() == 1,
                "it has too many parameters. It may take one object or List, and a RenderContext");
        check(!ownerType.isPrimitive(), "its parameter is primitive. Take the boxed type");
        check(
                !ownerType.isArray()
                        && ownerType != Set.class
                        && ownerType != Collection.class
                        && ownerType != Iterable.class,
                "only a List makes a batch. Take a List, or one object");
        check(!batch || ownerType != Object.class, "its List does not say of which type. Write List<Product>");
        check(
                !batch || goesByKey() || List.class.isAssignableFrom(result),
                "a batch must return a Map by object, or a List in the same order");
        check(
                !batch || !goesByKey() || mayBeKeyedByOwner(),
                "its Map is not keyed by " + ownerType.getSimpleName()
                        + ". Return a Map by object, or a List in the same order");
        check(batchSize > 0, "its batchSize is " + batchSize + ". Make it at least 1");
    }

    /**
     * Returns the members that a class's methods add to other types. The target is fetched for each call.
     *
     * @throws IllegalArgumentException if one is wrongly declared, or two have one name and type
     */
    public static List<MemberMethod> allOf(Class<?> type, Supplier<?> target) {
        Map<List<Object>, MemberMethod> members = new LinkedHashMap<>();
        for (Method method : Handles.annotatedMethods(type, LiquidMember.class)) {
            if (!ownerParameters(method).isEmpty()) {
                MemberMethod member = new MemberMethod(
                        JavaMethod.readerFor(Frameworks.hierarchy(type), true).apply(method), target);
                MemberMethod other = members.put(member.key(), member);
                if (other != null) {
                    throw new IllegalArgumentException(other.description() + " and " + member.description()
                            + " both add " + member + ". Rename one with @LiquidMember(\"...\").");
                }
            }
        }
        return List.copyOf(members.values());
    }

    /** Returns the types of the parameters but the {@code RenderContext}. */
    static List<Type> ownerParameters(Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .filter(type -> !type.equals(RenderContext.class))
                .toList();
    }

    private static Type lastArgument(Type type) {
        Type[] arguments = type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()
                : new Type[] {Object.class};
        return arguments[arguments.length - 1];
    }

    /** A map by id would make every member nil. */
    private boolean mayBeKeyedByOwner() {
        if (!(method.getGenericReturnType() instanceof ParameterizedType map)
                || map.getActualTypeArguments().length != 2) {
            return true;
        }
        Class<?> key = Conversions.rawClass(map.getActualTypeArguments()[0]);
        return key.isAssignableFrom(ownerType) || ownerType.isAssignableFrom(key);
    }

    private void check(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(wronglyDeclared(method, problem));
        }
    }

    static String wronglyDeclared(Method method, String problem) {
        return "The member " + method.getDeclaringClass().getName() + "." + method.getName()
                + "() is wrongly declared: " + problem + ".";
    }

    /** Two methods with the same key add the same member. */
    public List<Object> key() {
        return List.of(ownerType, name);
    }

    String name() {
        return name;
    }

    Class<?> ownerType() {
        return ownerType;
    }

    boolean isBatch() {
        return batch;
    }

    Property toProperty(int index) {
        MethodHandle handle = Handles.of((owner, context) -> call(owner, (RenderContext) context));
        Type type = batch ? lastArgument(declaration.type()) : declaration.type();
        Property property =
                new Property(name, javaName, description(), null, type, handle, List.of(RenderContext.class), index);
        property.aliases = aliases;
        property.listed = false;
        property.added = true;
        property.addedBy = method;
        property.alwaysVisible = true;
        property.batch = batch ? this : null;
        return property;
    }

    private @Nullable Object call(Object argument, RenderContext context) {
        Class<?>[] parameters = method.getParameterTypes();
        Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parameters[i] == RenderContext.class ? context : argument;
        }
        try {
            Object receiver = Modifier.isStatic(method.getModifiers()) ? this : target.get();
            Object result = (Object)
                    handles.computeIfAbsent(receiver.getClass(), type -> Handles.spreading(method, type, description()))
                            .invokeExact(receiver, arguments);
            UnaryOperator<@Nullable Object> box = declaration.box();
            return box == null ? result : box.apply(result);
        } catch (Throwable thrown) {
            throw Fault.thrownBy(description(), thrown);
        }
    }

    @Override
    public boolean accepts(Object owner, Values values) {
        Property property = ownerType.isInstance(owner) ? ((ClassInfo) values.typeOf(owner)).members.get(name) : null;
        return property != null && property.batch == this;
    }

    private boolean goesByKey() {
        return Map.class.isAssignableFrom(method.getReturnType());
    }

    @Override
    public boolean goesByEquality() {
        return goesByKey() && method.getReturnType() != IdentityHashMap.class;
    }

    @Override
    public int batchSize() {
        return batchSize;
    }

    @Override
    public List<? extends @Nullable Object> load(List<Object> owners, Values values) {
        Object result = call(owners, values);
        if (result instanceof Map<?, ?> map) {
            return owners.stream().<@Nullable Object>map(map::get).toList();
        }
        if (result instanceof List<?> list && list.size() == owners.size()) {
            return list;
        }
        throw Fault.internal(
                description() + " returned " + (result instanceof List<?> list ? "a list of " + list.size() : "null")
                        + " for a batch of " + owners.size()
                        + ". It must return one value for each object, in the same order, or a Map by object.",
                null);
    }

    @Override
    public String description() {
        return Property.describe(method);
    }

    @Override
    public String toString() {
        return "the member '" + name + "' to " + ownerType.getName();
    }
}
