package dev.liquid.internal.reflect;

import dev.liquid.drops.LiquidMember;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the {@link LiquidMember} methods that add a member to their own class. */
final class OwnMembers {
    private OwnMembers() {}

    static List<Method> methodsOf(Class<?> type) {
        List<Method> methods = new ArrayList<>();
        if (!Frameworks.contains(type) || Proxy.isProxyClass(type)) {
            for (Method method : Handles.annotatedMethods(type, LiquidMember.class)) {
                if (MemberMethod.ownerParameters(method).isEmpty()) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    /** The methods are those of {@code declared}, and are called on objects of {@code receiver}, which may be its proxy. */
    static void addTo(MemberTable table, Class<?> receiver, Class<?> declared) {
        Map<String, Method> named = new HashMap<>();
        for (Method method : methodsOf(declared)) {
            MethodHandle handle =
                    BeanMembers.isPublicInstance(method.getModifiers()) ? Handles.of(method, receiver) : null;
            if (handle == null || method.getReturnType() == void.class) {
                throw wrong(method, "without a parameter it must be a public instance method that returns a value");
            }
            JavaMethod declaration =
                    JavaMethod.readerFor(Frameworks.hierarchy(declared), true).apply(method);
            String given = Objects.requireNonNull(method.getAnnotation(LiquidMember.class))
                    .value();
            String javaName = given.isEmpty() ? declaration.name().name() : given;
            Property property = declaration.toProperty(
                    javaName, given.isEmpty() ? Strings.snakeCase(javaName) : given, handle, table.cachedMembers++);
            Method other = named.put(property.name, method);
            if (other != null) {
                throw wrong(method, Property.describe(other) + " is also named '" + property.name + "'. Rename one");
            }
            property.added = true;
            property.alwaysVisible = true;
            table.override(property);
        }
    }

    private static Fault wrong(Method method, String problem) {
        return Fault.internal(MemberMethod.wronglyDeclared(method, problem), null);
    }
}
