package dev.liquid.internal.reflect;

import dev.liquid.internal.adapters.LibraryMethod;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Numbers;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of a generated protobuf message or builder. It goes by the constants {@code X_FIELD_NUMBER}, which the
 * lite runtime has too, and by the getters, which tell the types.
 */
final class ProtobufMembers {
    private static final String CONSTANT = "_FIELD_NUMBER";

    /** The other getters that protoc writes for a field. */
    private static final List<String> COMPANIONS = List.of("list", "map", "count", "value", "valuelist", "bytes");

    private final Class<?> type;
    private final MemberTable table = new MemberTable();

    /** The methods without parameters, by their names in lower case and without underscores. */
    private final Map<String, Method> methods = new HashMap<>();

    private final Set<String> stems = new HashSet<>();

    /** Null in the lite runtime. */
    private final @Nullable Object descriptor;

    private ProtobufMembers(Class<?> type, Class<?> message) {
        this.type = type;
        Handles.methodsInOrder(type).stream()
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && method.getParameterCount() == 0
                        && !method.isBridge())
                .forEach(method -> methods.put(flat(method.getName()), method));
        Method describe = Handles.methodsInOrder(message).stream()
                .filter(method -> method.getName().equals("getDescriptor") && Modifier.isStatic(method.getModifiers()))
                .findFirst()
                .orElse(null);
        descriptor = describe == null ? null : new LibraryMethod(describe).invoke(null);
    }

    static MemberTable of(Class<?> type) {
        Class<?> message = type.getSimpleName().equals("Builder")
                ? Objects.requireNonNullElse(type.getEnclosingClass(), type)
                : type;
        ProtobufMembers members = new ProtobufMembers(type, message);
        Map<Integer, String> fields = new TreeMap<>();
        for (Field constant : message.getDeclaredFields()) {
            if (constant.getName().endsWith(CONSTANT) && Modifier.isStatic(constant.getModifiers())) {
                fields.put(
                        number(constant),
                        constant.getName().substring(0, constant.getName().length() - CONSTANT.length()));
            }
        }
        fields.values().forEach(constant -> members.stems.add(flat(constant)));
        fields.forEach(members::addField);
        fields.values().forEach(members::addCompanions);
        members.methods.values().stream()
                .filter(method -> method.getName().endsWith("Case")
                        && method.getReturnType().isEnum())
                .sorted(Comparator.comparing(Method::getName))
                .forEach(members::addUnlisted);
        members.table.printable = !fields.isEmpty();
        return members.table;
    }

    private static int number(Field constant) {
        try {
            return constant.getInt(null);
        } catch (IllegalAccessException e) {
            throw Fault.thrownBy(Property.describe(constant), e);
        }
    }

    private static String flat(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private void addField(int number, String constant) {
        // Where the getters of two fields would clash, protoc adds the field's number to both.
        String stem = getterOf(flat(constant) + number) != null && !stems.contains(flat(constant) + number)
                ? flat(constant) + number
                : flat(constant);
        Method getter = getterOf(stem);
        if (getter == null) {
            return;
        }
        Object field = descriptor == null
                ? null
                : LibraryMethod.of(descriptor.getClass(), "findFieldByNumber", int.class)
                        .invoke(descriptor, number);
        String name = field == null ? nameOf(constant, getter) : (String) LibraryMethod.call(field, "getName");
        UnaryOperator<@Nullable Object> convert = field == null ? value -> value : converterOf(field);
        boolean hasDefault = field != null && (Boolean) LibraryMethod.call(field, "hasDefaultValue");
        Method has = hasDefault ? null : methods.get("has" + stem);
        LibraryMethod isSet = has == null ? null : new LibraryMethod(has);
        LibraryMethod get = new LibraryMethod(getter);
        Property property = Property.computed(
                name,
                Property.describe(getter),
                getter.getGenericReturnType(),
                message -> isSet == null || isSet.test(Objects.requireNonNull(message))
                        ? convert.apply(get.invoke(message))
                        : null);
        property.aliases = List.of(camelCase(name));
        table.addIfAbsent(property);
    }

    /** The constant has the name in capitals. For a name in camel case, only the getter still shows the words. */
    private static String nameOf(String constant, Method getter) {
        return constant.contains("_")
                ? constant.toLowerCase(Locale.ROOT)
                : Strings.snakeCase(getter.getName().substring("get".length(), "get".length() + constant.length()));
    }

    /** A repeated field has only {@code getXList()}. A map has {@code getXMap()}, and a deprecated {@code getX()}. */
    private @Nullable Method getterOf(String stem) {
        Method plain = methods.get("get" + stem);
        if (plain != null && !Modifier.isStatic(plain.getModifiers())) {
            return plain;
        }
        return methods.getOrDefault("get" + stem + "list", methods.get("get" + stem + "map"));
    }

    private void addCompanions(String constant) {
        Stream.concat(
                        Stream.of("has" + flat(constant)),
                        COMPANIONS.stream().map(suffix -> "get" + flat(constant) + suffix))
                .map(methods::get)
                .filter(Objects::nonNull)
                .forEach(this::addUnlisted);
    }

    private void addUnlisted(Method method) {
        MethodHandle handle = Modifier.isStatic(method.getModifiers()) ? null : Handles.of(method, type);
        if (handle != null) {
            JavaMethod getter = JavaMethod.of(method);
            Property property = getter.toProperty(
                    getter.name().name(), Strings.snakeCase(getter.name().name()), handle, Property.NOT_CACHED);
            property.listed = false;
            table.addIfAbsent(property);
        }
    }

    private static UnaryOperator<@Nullable Object> converterOf(Object field) {
        List<?> keyAndValue = entryFields(field);
        if (keyAndValue.stream().noneMatch(ProtobufMembers::isUnsigned)) {
            return unsignedIfSo(field);
        }
        UnaryOperator<@Nullable Object> key = unsignedIfSo(keyAndValue.get(0));
        UnaryOperator<@Nullable Object> value = unsignedIfSo(keyAndValue.get(1));
        return signed -> {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            ((Map<?, ?>) Objects.requireNonNull(signed))
                    .forEach((each, its) -> map.put(key.apply(each), value.apply(its)));
            return map;
        };
    }

    /** Returns the descriptors of the key and the value of a map field, and none for another field. */
    static List<?> entryFields(Object field) {
        return (Boolean) LibraryMethod.call(field, "isMapField")
                ? (List<?>) LibraryMethod.call(LibraryMethod.call(field, "getMessageType"), "getFields")
                : List.of();
    }

    private static boolean isUnsigned(Object field) {
        String kind = ((Enum<?>) LibraryMethod.call(field, "getType")).name();
        return kind.startsWith("UINT") || kind.startsWith("FIXED");
    }

    /** Java holds an unsigned field in a signed number. */
    static UnaryOperator<@Nullable Object> unsignedIfSo(Object field) {
        if (!isUnsigned(field)) {
            return UnaryOperator.identity();
        }
        return value -> value instanceof List<?> list
                ? list.stream().map(item -> Numbers.unsigned((Number) item)).toList()
                : Numbers.unsigned((Number) Objects.requireNonNull(value));
    }

    static String camelCase(String name) {
        StringBuilder camel = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != '_') {
                camel.append(
                        i > 0 && name.charAt(i - 1) == '_' ? Character.toUpperCase(name.charAt(i)) : name.charAt(i));
            }
        }
        return camel.toString();
    }
}
