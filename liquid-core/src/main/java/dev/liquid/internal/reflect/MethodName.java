package dev.liquid.internal.reflect;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What templates call a method.
 *
 * @param name the property's name for a getter, and otherwise the method's
 * @param aliases further spellings, each of which also works in snake case
 */
record MethodName(String name, Kind kind, List<String> aliases) {
    enum Kind {
        GETTER,
        /** {@code hasPets()} or {@code canEdit()}. */
        QUESTION,
        OTHER
    }

    /** Goes by Java's conventions. {@code declared} is the method's name in the source. */
    static MethodName of(String declared, Class<?> returnType) {
        boolean bool = returnType == boolean.class || returnType == Boolean.class;
        String rest = after("get", declared);
        if (rest != null) {
            return new MethodName(decapitalize(rest), Kind.GETTER, oneLetterWord(rest));
        }
        rest = bool ? after("is", declared) : null;
        if (rest != null) {
            return new MethodName(decapitalize(rest), Kind.GETTER, List.of(declared));
        }
        boolean question = bool && (after("has", declared) != null || after("can", declared) != null);
        return new MethodName(declared, question ? Kind.QUESTION : Kind.OTHER, List.of());
    }

    static MethodName of(Method method) {
        return of(method.getName(), method.getReturnType());
    }

    private static @Nullable String after(String prefix, String name) {
        boolean prefixed = name.startsWith(prefix)
                && name.length() > prefix.length()
                && !Character.isLowerCase(name.charAt(prefix.length()));
        return prefixed ? name.substring(prefix.length()) : null;
    }

    /** An acronym such as {@code URL} keeps its capitals. */
    static String decapitalize(String name) {
        return name.length() > 1 && Character.isUpperCase(name.charAt(1)) ? name : lowerFirst(name);
    }

    /** Lombok names the getter of the field {@code xPos} {@code getXPos}. */
    private static List<String> oneLetterWord(String name) {
        return name.length() > 2 && Character.isUpperCase(name.charAt(1)) && Character.isLowerCase(name.charAt(2))
                ? List.of(lowerFirst(name))
                : List.of();
    }

    private static String lowerFirst(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
