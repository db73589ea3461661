package dev.liquid.spring.internal.aot;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;

/** Registers for reflection the types that it is given, and every type that a template can reach from them. */
final class ReachableTypes {
    /** The engine shows no members of these, and reads lists, maps and dates without reflection. */
    private static final List<String> PLATFORM =
            List.of("java.", "javax.", "jdk.", "jakarta.", "kotlin.", "org.springframework.", "org.hibernate.");

    private final ReflectionHints hints;
    private final Set<Type> seen = new HashSet<>();

    ReachableTypes(ReflectionHints hints) {
        this.hints = hints;
    }

    /** Returns whether a class or a supertype has a member for templates. */
    static boolean hasAnnotatedMember(Class<?> type) {
        return members(type).anyMatch(ReachableTypes::isAnnotated);
    }

    /** Adds a type whose objects templates read, such as a drop or a model. */
    void addValue(Type type) {
        if (!seen.add(type)) {
            return;
        }
        if (type instanceof ParameterizedType generic) {
            addValue(generic.getRawType());
            addValues(generic.getActualTypeArguments());
        } else if (type instanceof GenericArrayType array) {
            addValue(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            addValues(wildcard.getUpperBounds());
        } else if (type instanceof TypeVariable<?> variable) {
            addValues(variable.getBounds());
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            addValue(plain.getComponentType());
        } else if (type instanceof Class<?> plain && isOwn(plain)) {
            addClass(plain);
        }
    }

    /** Adds a class of which templates use only the annotated members, such as one with filters. */
    void addAnnotatedMembers(Class<?> type) {
        for (Class<?> each : hierarchy(type)) {
            // The engine looks through all declared methods, also of the supertypes.
            hints.registerType(each, MemberCategory.INVOKE_DECLARED_METHODS);
        }
        members(type).filter(ReachableTypes::isAnnotated).forEach(this::addMember);
    }

    private void addClass(Class<?> type) {
        addAnnotatedMembers(type);
        if (type.isRecord()) {
            Arrays.stream(type.getRecordComponents()).forEach(component -> addValue(component.getGenericType()));
        }
        if (type.isSealed()) {
            addValues(type.getPermittedSubclasses());
        }
        for (Class<?> each : hierarchy(type)) {
            // These give the items of a list, and the types of what a generic superclass returns.
            Stream.concat(Stream.ofNullable(each.getGenericSuperclass()), Arrays.stream(each.getGenericInterfaces()))
                    .forEach(parent -> addValues(
                            parent instanceof ParameterizedType generic
                                    ? generic.getActualTypeArguments()
                                    : new Type[0]));
        }
        boolean drop = type.isAnnotationPresent(LiquidDrop.class)
                || members(type).anyMatch(member -> member.isAnnotationPresent(LiquidProperty.class));
        if (!drop) {
            members(type).filter(ReachableTypes::isBeanProperty).forEach(this::addMember);
        }
    }

    private void addValues(Type[] types) {
        Arrays.stream(types).forEach(this::addValue);
    }

    private void addMember(AnnotatedElement member) {
        if (member instanceof Field field) {
            hints.registerField(field);
            addValue(field.getGenericType());
        } else if (member instanceof Method method) {
            addValue(method.getGenericReturnType());
            if (method.isAnnotationPresent(LiquidMember.class)) {
                // It adds a member to its parameter's type, so templates read objects of that type.
                Arrays.stream(method.getGenericParameterTypes())
                        .filter(owner -> !owner.equals(RenderContext.class))
                        .forEach(this::addValue);
            }
        }
    }

    private static boolean isAnnotated(AnnotatedElement member) {
        return member.isAnnotationPresent(LiquidProperty.class)
                || member.isAnnotationPresent(LiquidFilter.class)
                || member.isAnnotationPresent(LiquidMember.class);
    }

    private static boolean isBeanProperty(AnnotatedElement member) {
        if (member instanceof Method method) {
            return isPublicInstance(method.getModifiers())
                    && method.getParameterCount() == 0
                    && (method.getName().startsWith("get") || method.getName().startsWith("is"));
        }
        return member instanceof Field field && isPublicInstance(field.getModifiers());
    }

    private static boolean isPublicInstance(int modifiers) {
        return Modifier.isPublic(modifiers) && !Modifier.isStatic(modifiers);
    }

    private static Stream<AnnotatedElement> members(Class<?> type) {
        return hierarchy(type).stream()
                .flatMap(each -> Stream.<AnnotatedElement>concat(
                        Arrays.stream(each.getDeclaredMethods()), Arrays.stream(each.getDeclaredFields())));
    }

    /** Returns a class and its supertypes, as far as they are the application's. */
    private static Set<Class<?>> hierarchy(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>();
        if (isOwn(type)) {
            all.add(type);
            Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                    .forEach(parent -> all.addAll(hierarchy(parent)));
        }
        return all;
    }

    private static boolean isOwn(Class<?> type) {
        String name = type.getName();
        return !type.isPrimitive()
                && (PLATFORM.stream().noneMatch(name::startsWith) || name.startsWith("org.springframework.samples."));
    }
}
