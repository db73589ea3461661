package dev.liquid.internal.reflect;

import dev.liquid.internal.adapters.Conversion;
import dev.liquid.internal.adapters.LibraryMethod;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.value.Proxied;
import dev.liquid.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Protobuf messages without a generated class, as schema registries give them. Their members come from their descriptor. */
final class DynamicMessages {
    private static final String WELL_KNOWN = "google.protobuf.";

    private final Class<?> type;
    private final LibraryMethod descriptorOf;
    private final LibraryMethod getField;
    private final LibraryMethod hasField;

    private DynamicMessages(Class<?> type) {
        this.type = type;
        descriptorOf = LibraryMethod.of(type, "getDescriptorForType");
        Class<?> field = LibraryMethod.of(descriptorOf.method().getReturnType(), "findFieldByNumber", int.class)
                .method()
                .getReturnType();
        // The entries of a map that was copied from a generated message are of another class.
        Class<?> message = Objects.requireNonNull(
                Frameworks.find(Frameworks.hierarchy(type), "com.google.protobuf.MessageOrBuilder"));
        getField = LibraryMethod.of(message, "getField", field);
        hasField = LibraryMethod.of(message, "hasField", field);
    }

    static Conversion conversion(Class<?> type) {
        return new Conversion(ValueKind.ANY, new DynamicMessages(type)::adapt, false);
    }

    private @Nullable Object adapt(Object message, Values values) {
        Object descriptor = descriptorOf.get(message);
        // Descriptors come and go at run time, so the engine does not keep what it learns of one.
        Object known = values.once(descriptor, "Reading the descriptor", () -> inspect(descriptor));
        return known instanceof LibraryMethod parse
                ? values.adapt(parse.invoke(null, LibraryMethod.call(message, "toByteArray")))
                : new Proxied(message, (ClassInfo) Objects.requireNonNull(known));
    }

    /** Returns the members, or for a well-known type such as Timestamp the parser of its generated class. */
    private Object inspect(Object descriptor) {
        String fullName = (String) LibraryMethod.call(descriptor, "getFullName");
        if (fullName.startsWith(WELL_KNOWN)
                && fullName.matches("[a-z.]+(Timestamp|Duration|Struct|[A-Za-z0-9]*Value)")) {
            try {
                return LibraryMethod.of(
                        Class.forName("com." + fullName, false, type.getClassLoader()), "parseFrom", byte[].class);
            } catch (ClassNotFoundException notInThisVersion) {
                // It is then read by its fields.
            }
        }
        MemberTable table = new MemberTable();
        for (Object field : (List<?>) LibraryMethod.call(descriptor, "getFields")) {
            String name = (String) LibraryMethod.call(field, "getName");
            UnaryOperator<@Nullable Object> read = reader(field);
            Property property = Property.computed(name, fullName + "." + name, Object.class, read);
            property.aliases = List.of(ProtobufMembers.camelCase(name));
            table.addIfAbsent(property);
        }
        table.addAliases();
        return new ClassInfo(type, ValueKind.OBJECT, null, false, table);
    }

    private UnaryOperator<@Nullable Object> reader(Object field) {
        boolean nilIfUnset = (Boolean) LibraryMethod.call(field, "hasPresence")
                && !(Boolean) LibraryMethod.call(field, "hasDefaultValue");
        UnaryOperator<@Nullable Object> convert = converter(field);
        return message -> nilIfUnset && !hasField.test(Objects.requireNonNull(message), field)
                ? null
                : convert.apply(getField.invoke(message, field));
    }

    private UnaryOperator<@Nullable Object> converter(Object field) {
        List<?> keyAndValue = ProtobufMembers.entryFields(field);
        if (!keyAndValue.isEmpty()) {
            UnaryOperator<@Nullable Object> key = reader(keyAndValue.get(0));
            UnaryOperator<@Nullable Object> value = reader(keyAndValue.get(1));
            return entries -> {
                Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
                ((List<?>) Objects.requireNonNull(entries))
                        .forEach(entry -> map.put(key.apply(entry), value.apply(entry)));
                return map;
            };
        }
        if (((Enum<?>) LibraryMethod.call(field, "getType")).name().equals("ENUM")) {
            return value -> value instanceof List<?> list
                    ? list.stream().map(Object::toString).toList()
                    : String.valueOf(value);
        }
        return ProtobufMembers.unsignedIfSo(field);
    }
}
