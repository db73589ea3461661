package dev.liquid.internal.reflect;

import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Dates;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the record components, public getters and public fields of an application's class. */
final class BeanMembers {
    /** An id may wrap another, as an order's id wraps an {@code ObjectId}. */
    private static final int ID_LEVELS = 3;

    private final Class<?> type;
    private final MemberTable table = new MemberTable();
    private final List<JavaMethod> questions = new ArrayList<>();

    private BeanMembers(Class<?> type) {
        this.type = type;
    }

    static MemberTable of(Class<?> type, Set<Class<?>> hierarchy) {
        BeanMembers bean = new BeanMembers(type);
        List<Class<?>> own = new ArrayList<>();
        for (Class<?> each : hierarchy) {
            if (!Frameworks.contains(each) && !Frameworks.isGeneratedSubclass(each)) {
                own.add(each);
            }
        }
        if (!own.isEmpty() && (!Frameworks.contains(type) || Proxy.isProxyClass(type))) {
            bean.addOwn(own, hierarchy);
            bean.table.printable = hasOwnToString(hierarchy);
        }
        for (Class<?> each : hierarchy) {
            for (Method getter : DataClasses.gettersOf(each)) {
                bean.add(JavaMethod.of(getter), DataClasses.isData(getter));
            }
        }
        for (JavaMethod question : bean.questions) {
            bean.add(question, false);
        }
        return bean.table;
    }

    /** An entry shows its key and value to every template, as it does by index. */
    static MemberTable ofMapEntry(Class<?> type) {
        BeanMembers entry = new BeanMembers(type);
        Handles.methodsInOrder(Map.Entry.class).stream().map(JavaMethod::of).forEach(entry::addIfGetter);
        entry.table.byName.values().forEach(property -> property.alwaysVisible = true);
        return entry.table;
    }

    private void addOwn(List<Class<?>> own, Set<Class<?>> hierarchy) {
        Set<String> frameworkMethods = new HashSet<>();
        for (Class<?> each : hierarchy) {
            if (Frameworks.isInfrastructure(each)) {
                Handles.methodsInOrder(each).forEach(method -> frameworkMethods.add(method.getName()));
            }
        }
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                add(component.getName(), JavaMethod.of(component.getAccessor()), true);
            }
        }
        Function<Method, JavaMethod> reader = JavaMethod.readerFor(hierarchy, false);
        for (Class<?> each : own) {
            for (Method method : Handles.methodsInOrder(each)) {
                if (!frameworkMethods.contains(method.getName())) {
                    addIfGetter(reader.apply(method));
                }
            }
        }
        if (!Frameworks.isGeneratedSubclass(type)) {
            for (Class<?> each : own) {
                for (Field field : each.getDeclaredFields()) {
                    addIfPublic(field);
                }
            }
        }
    }

    /** A {@code toString} that is inherited from a framework's class is not used, because it could print hidden members. */
    private static boolean hasOwnToString(Set<Class<?>> hierarchy) {
        Class<?> declaring = declaringToString(hierarchy);
        return declaring != null && (declaring == Object.class || !Frameworks.contains(declaring));
    }

    private static @Nullable Class<?> declaringToString(Set<Class<?>> hierarchy) {
        for (Class<?> each : hierarchy) {
            for (Method method : each.getDeclaredMethods()) {
                if (method.getName().equals("toString")
                        && method.getParameterCount() == 0
                        && !Frameworks.isGeneratedSubclass(each)) {
                    return each;
                }
            }
        }
        return null;
    }

    /**
     * Whether a class has a {@code toString} and holds only plain values. The text of other objects is not asked for in a
     * comparison, because printing an entity can load its associations.
     */
    static boolean isSmallValue(Class<?> type) {
        return declaringToString(Frameworks.hierarchy(type)) != Object.class && holdsOnlyPlainValues(type, ID_LEVELS);
    }

    private static boolean holdsOnlyPlainValues(Class<?> type, int levels) {
        if (type.isArray()) {
            return type.getComponentType().isPrimitive();
        }
        if (type.isPrimitive()
                || type.isEnum()
                || type == String.class
                || type == UUID.class
                || Number.class.isAssignableFrom(type)
                || Dates.isDateType(type)) {
            return true;
        }
        return levels > 0
                && !type.isInterface()
                && !Frameworks.contains(type)
                && !Frameworks.isGeneratedSubclass(type)
                && Frameworks.hierarchy(type).stream()
                        .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .allMatch(field -> holdsOnlyPlainValues(field.getType(), levels - 1));
    }

    static boolean isPublicInstance(int modifiers) {
        return Modifier.isPublic(modifiers) && !Modifier.isStatic(modifiers);
    }

    private void addIfGetter(JavaMethod declared) {
        Method method = declared.method();
        if (declared.isPublic()
                && isPublicInstance(method.getModifiers())
                && !method.isSynthetic()
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class) {
            switch (declared.name().kind()) {
                case GETTER -> add(declared, true);
                case QUESTION -> questions.add(declared);
                case OTHER -> {}
            }
        }
    }

    private void addIfPublic(Field field) {
        MethodHandle getter = isPublicInstance(field.getModifiers()) && !field.isSynthetic() ? Handles.of(field) : null;
        if (getter != null) {
            table.addIfAbsent(Property.field(Strings.snakeCase(field.getName()), field.getName(), field, getter));
        }
    }

    private void add(JavaMethod method, boolean listed) {
        add(method.name().name(), method, listed);
    }

    private void add(String name, JavaMethod method, boolean listed) {
        MethodHandle handle = table.byName.containsKey(name) ? null : Handles.of(method.method(), type);
        if (handle != null) {
            Property property = method.toProperty(name, Strings.snakeCase(name), handle, Property.NOT_CACHED);
            property.listed = listed;
            table.addIfAbsent(property);
        }
    }
}
