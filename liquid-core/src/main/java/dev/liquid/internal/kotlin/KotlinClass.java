package dev.liquid.internal.kotlin;

import dev.liquid.internal.adapters.LibraryMethod;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The declarations in a class's {@code kotlin.Metadata}. The field numbers are those of the compiler's metadata.proto and
 * jvm_metadata.proto.
 */
public final class KotlinClass {
    private static final int KIND_CLASS = 1;
    private static final int CLASS_CONSTRUCTOR = 8;
    private static final int CLASS_FUNCTION = 9;
    private static final int CLASS_PROPERTY = 10;
    private static final int CLASS_UNDERLYING_PROPERTY = 17;
    private static final int NAME = 2;
    private static final int RETURN_TYPE = 3;
    private static final int FUNCTION_FLAGS = 9;
    private static final int PROPERTY_FLAGS = 11;
    private static final int CONSTRUCTOR_PARAMETER = 2;
    private static final int TYPE_CLASS = 6;
    private static final int JVM_SIGNATURE = 100;
    private static final int SIGNATURE_GETTER = 3;
    private static final int SIGNATURE_NAME = 1;
    private static final int SIGNATURE_DESCRIPTOR = 2;
    private static final int VISIBILITY = 0b1110;
    private static final int PUBLIC = 0b0110;
    private static final int ABSENT = -1;

    /**
     * A property or a function.
     *
     * @param jvmName the name of its getter or method in the class file, or null if it has none
     * @param returnClass the binary name of its type, or null for one of Kotlin's basic types and for a type parameter
     */
    public record Declaration(
            String name,
            @Nullable String jvmName,
            boolean property,
            boolean isPublic,
            @Nullable String returnClass) {}

    private final WireMessage message;
    private final String[] strings;

    private KotlinClass(WireMessage message, String[] strings) {
        this.message = message;
        this.strings = strings;
    }

    /** For a lambda or a file's class, and for the encoding of compilers before 1.0, the result declares nothing. */
    public static KotlinClass of(Annotation metadata) {
        Class<?> type = metadata.annotationType();
        String data = String.join("", (String[]) LibraryMethod.of(type, "d1").get(metadata));
        ByteBuffer bytes = ByteBuffer.allocate(0);
        // After a leading NUL, each character is one byte.
        if (LibraryMethod.of(type, "k").integer(metadata) == KIND_CLASS && data.startsWith("\0")) {
            bytes = ByteBuffer.wrap(data.substring(1).getBytes(StandardCharsets.ISO_8859_1));
            // A table of how to rewrite the strings comes first. The strings are of more use as they are.
            WireMessage.delimited(bytes);
        }
        return new KotlinClass(
                new WireMessage(bytes), (String[]) LibraryMethod.of(type, "d2").get(metadata));
    }

    public List<Declaration> declarations() {
        List<Declaration> declarations = new ArrayList<>();
        for (WireMessage property : message.messages(CLASS_PROPERTY)) {
            String getter = string(property.message(JVM_SIGNATURE).message(SIGNATURE_GETTER), SIGNATURE_NAME);
            declarations.add(declaration(property, getter, true, PROPERTY_FLAGS));
        }
        for (WireMessage function : message.messages(CLASS_FUNCTION)) {
            String method = string(function.message(JVM_SIGNATURE), SIGNATURE_NAME);
            declarations.add(
                    declaration(function, method != null ? method : string(function, NAME), false, FUNCTION_FLAGS));
        }
        return declarations;
    }

    private Declaration declaration(WireMessage member, @Nullable String jvmName, boolean property, int flags) {
        String descriptor = string(member.message(RETURN_TYPE), TYPE_CLASS);
        boolean named = descriptor != null && descriptor.startsWith("L") && descriptor.endsWith(";");
        return new Declaration(
                Objects.requireNonNullElse(string(member, NAME), ""),
                jvmName,
                property,
                (member.number(flags, PUBLIC) & VISIBILITY) == PUBLIC,
                descriptor != null && named
                        ? descriptor.substring(1, descriptor.length() - 1).replace('/', '.')
                        : null);
    }

    /** Returns the one property of a value class, or null for another class. */
    public @Nullable Declaration underlyingProperty() {
        String name = string(message, CLASS_UNDERLYING_PROPERTY);
        return name == null
                ? null
                : declarations().stream()
                        .filter(each -> each.property && each.name.equals(name))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns the names of a constructor's parameters, or none if it is not declared. */
    public List<String> parametersOf(Constructor<?> constructor) {
        String descriptor = MethodType.methodType(void.class, constructor.getParameterTypes())
                .toMethodDescriptorString();
        return message.messages(CLASS_CONSTRUCTOR).stream()
                .filter(each -> descriptor.equals(string(each.message(JVM_SIGNATURE), SIGNATURE_DESCRIPTOR)))
                .limit(1)
                .flatMap(each -> each.messages(CONSTRUCTOR_PARAMETER).stream())
                .map(parameter -> Objects.requireNonNullElse(string(parameter, NAME), ""))
                .toList();
    }

    private @Nullable String string(WireMessage holder, int field) {
        int index = holder.number(field, ABSENT);
        return index == ABSENT ? null : strings[index];
    }
}
