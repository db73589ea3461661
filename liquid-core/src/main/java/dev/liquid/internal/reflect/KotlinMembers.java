package dev.liquid.internal.reflect;

import dev.liquid.internal.adapters.Conversion;
import dev.liquid.internal.adapters.LibraryMethod;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.kotlin.KotlinClass;
import dev.liquid.internal.kotlin.KotlinClass.Declaration;
import dev.liquid.internal.text.Strings;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the methods of Kotlin classes as they were declared: by the names of their properties, and with their value classes. */
final class KotlinMembers {
    private final Map<String, Declaration> byJvmName = new HashMap<>();
    private final boolean drop;

    /** What a drop's member returns is meant to be seen, so there a value class gives its content under every exposure. */
    KotlinMembers(Set<Class<?>> hierarchy, boolean drop) {
        this.drop = drop;
        for (Class<?> type : hierarchy) {
            KotlinClass kotlin = metadataOf(type);
            for (Declaration declaration : kotlin == null ? List.<Declaration>of() : kotlin.declarations()) {
                if (declaration.jvmName() != null) {
                    byJvmName.putIfAbsent(declaration.jvmName(), declaration);
                }
            }
        }
    }

    static @Nullable KotlinClass metadataOf(Class<?> type) {
        Annotation metadata = JavaMethod.kotlinMetadata(type);
        return metadata == null ? null : KotlinClass.of(metadata);
    }

    JavaMethod read(Method method) {
        Declaration declaration = byJvmName.get(method.getName());
        // Overloads share a name. Only those that return a value class need the metadata, and their names are made
        // unique.
        if (declaration == null
                || (!declaration.property() && declaration.name().equals(method.getName()))) {
            return JavaMethod.of(method);
        }
        MethodName inJava = MethodName.of(method);
        MethodName name = declaration.property()
                ? new MethodName(
                        declaration.name(),
                        MethodName.Kind.GETTER,
                        inJava.kind() == MethodName.Kind.GETTER ? List.of(inJava.name()) : List.of())
                : MethodName.of(declaration.name(), method.getReturnType());
        Class<?> valueClass = unboxedResult(declaration, method);
        if (valueClass == null) {
            return new JavaMethod(method, name, method.getGenericReturnType(), declaration.isPublic(), null);
        }
        LibraryMethod box = accessible(valueClass, "box-impl");
        return new JavaMethod(
                method,
                name,
                valueClass,
                declaration.isPublic(),
                content -> content == null ? null : box.invoke(null, content));
    }

    /** Returns the value class whose box a method's result needs, or null. */
    private @Nullable Class<?> unboxedResult(Declaration declaration, Method method) {
        if (method.getReturnType().getName().equals(declaration.returnClass())) {
            return null;
        }
        Class<?> valueClass = valueClass(declaration, method.getDeclaringClass());
        while (drop && valueClass != null && !DropMembers.isDrop(valueClass)) {
            KotlinClass kotlin = metadataOf(valueClass);
            Declaration content = kotlin == null ? null : kotlin.underlyingProperty();
            if (content == null) {
                break;
            }
            valueClass = valueClass(content, valueClass);
        }
        return valueClass;
    }

    private static @Nullable Class<?> valueClass(Declaration declaration, Class<?> declaring) {
        try {
            Class<?> type = declaration.returnClass() == null
                    ? null
                    : Class.forName(declaration.returnClass(), false, declaring.getClassLoader());
            return type != null
                            && Handles.methodsInOrder(type).stream()
                                    .anyMatch(method -> method.getName().equals("box-impl"))
                    ? type
                    : null;
        } catch (ClassNotFoundException mappedToAJavaType) {
            return null;
        }
    }

    private static LibraryMethod accessible(Class<?> type, String name) {
        Method method = Handles.methodsInOrder(type).stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.trySetAccessible();
        return new LibraryMethod(method);
    }

    /** A value class is its content, unless it keeps that private. */
    static Conversion conversionOf(Class<?> type) {
        Declaration content = Objects.requireNonNull(metadataOf(type)).underlyingProperty();
        String getterName = content == null || !content.isPublic() ? null : content.jvmName();
        if (getterName == null) {
            return Conversion.OBJECT;
        }
        LibraryMethod getter = accessible(type, getterName);
        UnaryOperator<@Nullable Object> box = Objects.requireNonNullElse(
                new KotlinMembers(Set.of(type), false).read(getter.method()).box(), UnaryOperator.identity());
        return new Conversion(ValueKind.ANY, (raw, values) -> values.adapt(box.apply(getter.invoke(raw))), true, true);
    }

    /** The other properties of a value class are static methods that take its content. */
    static void addComputedProperties(Class<?> type, MemberTable table) {
        KotlinMembers members = new KotlinMembers(Set.of(type), false);
        LibraryMethod unbox = accessible(type, "unbox-impl");
        Handles.methodsInOrder(type).stream()
                .filter(method -> Modifier.isStatic(method.getModifiers()) && method.getParameterCount() == 1)
                .filter(method -> members.byJvmName.containsKey(method.getName()))
                .map(members::read)
                .filter(getter -> getter.isPublic() && getter.name().kind() == MethodName.Kind.GETTER)
                .forEach(getter -> {
                    MethodHandle handle = Handles.of(getter.method(), type);
                    if (handle != null) {
                        String name = getter.name().name();
                        MethodHandle onBox = MethodHandles.filterArguments(
                                handle.asType(handle.type().changeParameterType(0, Object.class)),
                                0,
                                Handles.of(box -> unbox.invoke(box)));
                        table.addIfAbsent(getter.toProperty(name, Strings.snakeCase(name), onBox, Property.NOT_CACHED));
                    }
                });
    }
}
