package dev.liquid.internal.reflect;

import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.ObjectType.Adapter;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the record components, public getters and public fields of an application's class. */
final class BeanMembers {
    private final Class<?> type;
    private final Map<String, Property> members = new LinkedHashMap<>();

    private BeanMembers(Class<?> type) {
        this.type = type;
    }

    static ClassInfo inspect(Class<?> type, @Nullable Adapter adapter) {
        Set<Class<?>> hierarchy = Frameworks.hierarchy(type);
        List<Class<?>> own = hierarchy.stream()
                .filter(each -> !Frameworks.contains(each) && !Frameworks.isGeneratedSubclass(each))
                .toList();
        if (own.isEmpty() || (Frameworks.contains(type) && !Proxy.isProxyClass(type))) {
            return ClassInfo.plain(type, adapter);
        }
        Set<String> frameworkMethods = hierarchy.stream()
                .filter(Frameworks::isInfrastructure)
                .flatMap(Handles::methodsInOrder)
                .map(Method::getName)
                .collect(Collectors.toSet());
        BeanMembers bean = new BeanMembers(type);
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                bean.add(component.getName(), component.getAccessor());
            }
        }
        own.stream()
                .flatMap(Handles::methodsInOrder)
                .filter(method -> !frameworkMethods.contains(method.getName()))
                .forEach(bean::addIfGetter);
        if (!Frameworks.isGeneratedSubclass(type)) {
            own.stream()
                    .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                    .forEach(bean::addIfPublic);
        }
        return new ClassInfo(type, adapter, bean.members, false, false, hasOwnToString(hierarchy));
    }

    /** A {@code toString} that is inherited from a framework's class is not used, because it could print hidden members. */
    private static boolean hasOwnToString(Set<Class<?>> hierarchy) {
        return hierarchy.stream()
                .filter(each -> !Frameworks.isGeneratedSubclass(each))
                .filter(each -> Handles.methodsInOrder(each)
                        .anyMatch(method -> method.getName().equals("toString") && method.getParameterCount() == 0))
                .findFirst()
                .map(each -> each == Object.class || !Frameworks.contains(each))
                .orElse(false);
    }

    /** Returns {@code unitPrice} for {@code getUnitPrice}, or null for a method that is no getter. */
    static @Nullable String propertyOf(Method method) {
        String name = method.getName();
        boolean bool = method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class;
        int prefix = name.startsWith("get") ? 3 : bool && name.startsWith("is") ? 2 : 0;
        if (prefix == 0 || name.length() == prefix || Character.isLowerCase(name.charAt(prefix))) {
            return null;
        }
        boolean acronym = name.length() > prefix + 1 && Character.isUpperCase(name.charAt(prefix + 1));
        return acronym
                ? name.substring(prefix)
                : Character.toLowerCase(name.charAt(prefix)) + name.substring(prefix + 1);
    }

    static boolean isPublicInstance(int modifiers) {
        return Modifier.isPublic(modifiers) && !Modifier.isStatic(modifiers);
    }

    private void addIfGetter(Method method) {
        String property = propertyOf(method);
        if (property != null
                && isPublicInstance(method.getModifiers())
                && !method.isSynthetic()
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class) {
            add(property, method);
        }
    }

    private void addIfPublic(Field field) {
        if (isPublicInstance(field.getModifiers()) && !field.isSynthetic()) {
            add(field.getName(), Property.describe(field), Handles.of(field));
        }
    }

    private void add(String name, Method method) {
        add(name, Property.describe(method), Handles.of(method, type));
    }

    private void add(String name, String description, @Nullable MethodHandle getter) {
        if (getter != null && !members.containsKey(name)) {
            Property property = Property.getter(Strings.snakeCase(name), description, getter, Property.NOT_CACHED);
            members.put(name, property);
            members.putIfAbsent(property.name, property);
        }
    }
}
