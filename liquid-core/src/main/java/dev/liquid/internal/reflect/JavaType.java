package dev.liquid.internal.reflect;

import dev.liquid.drops.Drop;
import dev.liquid.drops.LiquidDescription;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Conversions;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What templates see of a Java type, from its class alone. It reads the same {@link ClassInfo} as a render, with the type
 * arguments filled in. An {@code Optional} or a {@code Supplier} is the type that it holds.
 */
public final class JavaType {
    /**
     * A member that a template can read.
     *
     * @param name its main spelling
     * @param keyType the type of its key, if it is read as {@code catalog.by_handle['mug']}
     * @param description its Java name, such as {@code Order.getTotal()}
     * @param added whether it comes from a {@code @LiquidMember}
     */
    public record Member(
            String name, JavaType type, @Nullable JavaType keyType, String description, boolean added) {}

    /** A method or field that has the name, but that the template cannot read. */
    public record Hidden(Reason reason, String description) {}

    public enum Reason {
        NOT_A_GETTER,
        NOT_PUBLIC,
        /** The class is a drop, and the member has no {@code @LiquidProperty}. */
        NOT_MARKED,
        /** The template sees only drops. Do not tell its author. */
        RESTRICTED,
        /** It belongs to the JDK or a framework, or to a class that is adapted to a plain value. */
        FRAMEWORK
    }

    private final Class<?> raw;
    private final List<JavaType> arguments;
    private final Introspector introspector;

    private JavaType(Class<?> raw, List<JavaType> arguments, Introspector introspector) {
        this.raw = raw;
        this.arguments = arguments;
        this.introspector = introspector;
    }

    static JavaType resolve(Type type, Map<Type, JavaType> variables, Introspector introspector) {
        JavaType resolved = substitute(type, variables, introspector);
        while (resolved.raw == Optional.class || resolved.raw == Supplier.class) {
            resolved = resolved.argument(resolved.raw, 0);
        }
        Class<?> adapted = introspector.adapterResultOf(resolved.raw);
        return adapted == null ? resolved : new JavaType(adapted, List.of(resolved.itemType()), introspector);
    }

    private static JavaType substitute(Type type, Map<Type, JavaType> variables, Introspector introspector) {
        JavaType bound = variables.get(type);
        if (bound != null) {
            return bound;
        }
        if (type instanceof WildcardType wildcard) {
            return substitute(wildcard.getUpperBounds()[0], variables, introspector);
        }
        Class<?> raw = Conversions.rawClass(type);
        List<Type> arguments = type instanceof ParameterizedType generic
                ? List.of(generic.getActualTypeArguments())
                : type instanceof GenericArrayType array
                        ? List.of(array.getGenericComponentType())
                        : raw.isArray() ? List.of(raw.getComponentType()) : List.of();
        return new JavaType(
                MethodType.methodType(raw).wrap().returnType(),
                arguments.stream()
                        .map(each -> resolve(each, variables, introspector))
                        .toList(),
                introspector);
    }

    /** Returns what the type variables of this class and of its supertypes stand for. */
    private Map<Type, JavaType> variables() {
        Map<Type, JavaType> variables = new HashMap<>();
        bind(variables);
        return variables;
    }

    private void bind(Map<Type, JavaType> variables) {
        TypeVariable<?>[] parameters = raw.getTypeParameters();
        for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
            // A plain '?' says less than the variable's own bound.
            if (arguments.get(i).raw != Object.class) {
                variables.putIfAbsent(parameters[i], arguments.get(i));
            }
        }
        Stream.concat(Stream.ofNullable(raw.getGenericSuperclass()), Arrays.stream(raw.getGenericInterfaces()))
                .forEach(parent -> substitute(parent, variables, introspector).bind(variables));
    }

    private JavaType argument(Class<?> generic, int index) {
        return resolve(generic.getTypeParameters()[index], variables(), introspector);
    }

    private ClassInfo info() {
        return introspector.of(raw);
    }

    public Class<?> rawClass() {
        return raw;
    }

    /** Returns how many classes it is written with: {@code Map<String, List<Order>>} has four. */
    public int size() {
        return 1 + arguments.stream().mapToInt(JavaType::size).sum();
    }

    /** A type such as {@code Object} or {@code Comparable}, which strings, numbers and lists have too, can be anything. */
    public ValueKind kind() {
        ValueKind kind = info().kind;
        boolean open = Frameworks.isOfJdk(raw) && (raw == Object.class || Modifier.isAbstract(raw.getModifiers()));
        return raw == Enum.class || (kind == ValueKind.OBJECT && open) ? ValueKind.ANY : kind;
    }

    /** Whether its objects can equal a text, as an id does. Nobody means the text that the compiler gives a record. */
    public boolean mayBeIdentifier() {
        boolean ofCompiler = raw.isRecord()
                && Handles.methodsInOrder(raw).stream()
                        .anyMatch(method -> method.getName().equals("toString")
                                && method.getParameterCount() == 0
                                && Modifier.isFinal(method.getModifiers()));
        return Modifier.isAbstract(raw.getModifiers()) || (info().isIdentifier() && !ofCompiler);
    }

    /** Returns the type of a list's items or of a map's values. It is {@code Object} if the type does not tell. */
    public JavaType itemType() {
        if (raw.isArray()) {
            return arguments.get(0);
        }
        for (Class<?> type : Frameworks.hierarchy(raw)) {
            if (type == Map.class) {
                return argument(Map.class, 1);
            }
            if (type == Iterable.class
                    || type == Iterator.class
                    || type == BaseStream.class
                    || type.getName().equals("kotlin.sequences.Sequence")) {
                return argument(type, 0);
            }
        }
        return introspector.typeOf(Object.class);
    }

    public JavaType keyType() {
        return Map.class.isAssignableFrom(raw) ? argument(Map.class, 0) : introspector.typeOf(Object.class);
    }

    public List<String> enumNames() {
        return kind() == ValueKind.ENUM
                ? Arrays.stream(EnumNames.declaringClass(raw).getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .toList()
                : List.of();
    }

    /** Returns the direct subtypes of a sealed type, and none for another. */
    public List<JavaType> subtypes() {
        return raw.isSealed() && !raw.isEnum()
                ? Arrays.stream(raw.getPermittedSubclasses()).map(this::subtype).toList()
                : List.of();
    }

    /** A type parameter that the subtype hands on to this type has this type's argument. */
    private JavaType subtype(Class<?> type) {
        Map<Type, JavaType> variables = new HashMap<>();
        for (Type parent : Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .toList()) {
            if (parent instanceof ParameterizedType generic && generic.getRawType() == raw) {
                for (int i = 0; i < arguments.size(); i++) {
                    variables.put(generic.getActualTypeArguments()[i], arguments.get(i));
                }
            }
        }
        return new JavaType(
                type,
                Arrays.stream(type.getTypeParameters())
                        .map(each -> resolve(each, variables, introspector))
                        .toList(),
                introspector);
    }

    /** Whether it is a {@code Drop}, so that a name that is none of {@link #members} may still give a value. */
    public boolean isDynamic() {
        return Drop.class.isAssignableFrom(raw);
    }

    /**
     * Returns the member under any of its spellings, or null. {@code size}, {@code first} and {@code last} of text, lists and
     * maps are Liquid's own, and not among them.
     *
     * @param restricted whether the template sees only drops
     */
    public @Nullable Member member(String name, boolean restricted) {
        Property property = info().member(name, restricted);
        return property == null || (info().customAdapter && !property.added) ? null : memberOf(property, variables());
    }

    public List<Member> members(boolean restricted) {
        ClassInfo info = info();
        Map<Type, JavaType> variables = variables();
        return info.members.values().stream()
                .distinct()
                .filter(property -> info.shows(property, restricted) && (!info.customAdapter || property.added))
                .map(property -> memberOf(property, variables))
                .toList();
    }

    public @Nullable LiquidDescription descriptionOf(String member) {
        Property property = info().member(member, false);
        try {
            return property == null ? null : property.forAuthors(raw);
        } catch (LinkageError privateMemberOfMissingClass) {
            return null;
        }
    }

    public @Nullable LiquidDescription descriptionOfConstant(String name) {
        try {
            return EnumNames.declaringClass(raw).getField(name).getAnnotation(LiquidDescription.class);
        } catch (NoSuchFieldException notKeptInNativeImage) {
            return null;
        }
    }

    private Member memberOf(Property property, Map<Type, JavaType> variables) {
        JavaType key = property.keyType == null ? null : resolve(property.keyType, variables, introspector);
        return new Member(
                property.name,
                resolve(property.type, variables, introspector),
                key,
                property.description,
                property.added);
    }

    /** Returns why a name gives nothing although the class has it. Null if it is visible, or if there is no such thing. */
    public @Nullable Hidden whyHidden(String name, boolean restricted) {
        if (member(name, restricted) != null) {
            return null;
        }
        Member visibleToOthers = member(name, false);
        if (visibleToOthers != null) {
            return new Hidden(Reason.RESTRICTED, visibleToOthers.description);
        }
        String wanted = Strings.snakeCase(name);
        for (Class<?> type : Frameworks.hierarchy(raw)) {
            for (Method method : Handles.methodsInOrder(type).stream()
                    .filter(each -> !each.isSynthetic())
                    .toList()) {
                MethodName named = MethodName.of(method);
                if (wanted.equals(Strings.snakeCase(named.name()))
                        || wanted.equals(Strings.snakeCase(method.getName()))) {
                    return hidden(
                            method,
                            named.kind() != MethodName.Kind.OTHER && method.getParameterCount() == 0,
                            restricted);
                }
            }
            for (Field field : Frameworks.contains(type) ? new Field[0] : type.getDeclaredFields()) {
                if (wanted.equals(Strings.snakeCase(field.getName()))) {
                    return hidden(field, true, restricted);
                }
            }
        }
        return null;
    }

    private Hidden hidden(java.lang.reflect.Member member, boolean getter, boolean restricted) {
        Reason reason;
        if (restricted) {
            reason = Reason.RESTRICTED;
        } else if (Frameworks.contains(member.getDeclaringClass())) {
            reason = Reason.FRAMEWORK;
        } else if (!BeanMembers.isPublicInstance(member.getModifiers())) {
            reason = Reason.NOT_PUBLIC;
        } else {
            reason = info().drop ? Reason.NOT_MARKED : getter ? Reason.FRAMEWORK : Reason.NOT_A_GETTER;
        }
        return new Hidden(reason, Property.describe(member));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JavaType type && raw == type.raw && arguments.equals(type.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(raw, arguments);
    }

    /** Returns the type as Java writes it, with simple names. */
    @Override
    public String toString() {
        if (raw.isArray()) {
            return arguments.get(0) + "[]";
        }
        return raw.getSimpleName()
                + (arguments.isEmpty()
                        ? ""
                        : arguments.stream().map(JavaType::toString).collect(Collectors.joining(", ", "<", ">")));
    }
}
