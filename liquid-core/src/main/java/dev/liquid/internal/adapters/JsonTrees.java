package dev.liquid.internal.adapters;

import dev.liquid.internal.value.ObjectType.Adapter;
import dev.liquid.internal.value.Originals;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The trees of JSON libraries as views: an object is a hash, an array a list, and each node is adapted as it is read. */
final class JsonTrees {
    private JsonTrees() {}

    static Conversion object(Class<?> type, String get, String has, String names, String size) {
        return Conversion.to(ValueKind.JSON, objectAdapter(type, get, has, names, size));
    }

    static Conversion array(Class<?> type, String get, String size) {
        return Conversion.to(ValueKind.JSON, arrayAdapter(type, get, size));
    }

    static Conversion nil() {
        return Conversion.to(ValueKind.JSON, (node, values) -> null);
    }

    private static Adapter objectAdapter(Class<?> type, String get, String has, String names, String size) {
        ObjectMethods methods = new ObjectMethods(
                LibraryMethod.of(type, get, String.class),
                LibraryMethod.of(type, has, String.class),
                LibraryMethod.of(type, names),
                LibraryMethod.of(type, size));
        return (node, values) -> new ObjectView(node, methods);
    }

    private static Adapter arrayAdapter(Class<?> type, String get, String size) {
        LibraryMethod item = LibraryMethod.of(type, get, int.class);
        LibraryMethod length = LibraryMethod.of(type, size);
        return (node, values) -> new IndexedList(node, length.integer(node), index -> item.invoke(node, index));
    }

    static Conversion jackson(Class<?> type) {
        boolean jackson3 = type.getName().startsWith("tools.");
        Adapter object = objectAdapter(type, "get", "has", jackson3 ? "propertyNames" : "fieldNames", "size");
        Adapter array = arrayAdapter(type, "get", "size");
        LibraryMethod nodeType = LibraryMethod.of(type, "getNodeType");
        LibraryMethod text = LibraryMethod.of(type, jackson3 ? "asString" : "asText");
        LibraryMethod number = LibraryMethod.of(type, "numberValue");
        LibraryMethod truth = LibraryMethod.of(type, "booleanValue");
        LibraryMethod bytes = LibraryMethod.of(type, "binaryValue");
        return Conversion.to(ValueKind.JSON, (node, values) -> switch (((Enum<?>) nodeType.get(node)).name()) {
            case "OBJECT" -> object.adapt(node, values);
            case "ARRAY" -> array.adapt(node, values);
            case "STRING" -> text.invoke(node);
            case "NUMBER" -> values.adapt(number.invoke(node));
            case "BOOLEAN" -> truth.invoke(node);
            case "BINARY" -> values.adapt(bytes.invoke(node));
            case "POJO" ->
                values.adapt(LibraryMethod.of(node.getClass(), "getPojo").invoke(node));
            default -> null;
        });
    }

    static Conversion gsonPrimitive(Class<?> type) {
        LibraryMethod isString = LibraryMethod.of(type, "isString");
        LibraryMethod isNumber = LibraryMethod.of(type, "isNumber");
        LibraryMethod text = LibraryMethod.of(type, "getAsString");
        LibraryMethod number = LibraryMethod.of(type, "getAsNumber");
        LibraryMethod truth = LibraryMethod.of(type, "getAsBoolean");
        return Conversion.to(
                ValueKind.JSON,
                (node, values) ->
                        values.adapt((isString.test(node) ? text : isNumber.test(node) ? number : truth).get(node)));
    }

    static Conversion jsonpScalar(Class<?> jsonValue, Set<Class<?>> hierarchy) {
        for (Class<?> type : hierarchy) {
            if (type.getName().equals(jsonValue.getPackageName() + ".JsonString")) {
                LibraryMethod text = LibraryMethod.of(type, "getString");
                return Conversion.to(ValueKind.JSON, (node, values) -> text.invoke(node));
            }
            if (type.getName().equals(jsonValue.getPackageName() + ".JsonNumber")) {
                return Conversion.to(ValueKind.JSON, (node, values) -> OtherNumbers.parse(node.toString(), values));
            }
        }
        LibraryMethod valueType = LibraryMethod.of(jsonValue, "getValueType");
        return Conversion.to(ValueKind.JSON, (node, values) -> switch (((Enum<?>) valueType.get(node)).name()) {
            case "TRUE" -> true;
            case "FALSE" -> false;
            default -> null;
        });
    }

    /** BSON's documents and arrays are maps and lists already. */
    static Conversion bsonScalar(Class<?> type, UnaryOperator<Object> toValue) {
        LibraryMethod value = LibraryMethod.of(type, "getValue");
        return Conversion.withMembers(ValueKind.JSON, (node, values) -> values.adapt(toValue.apply(value.get(node))));
    }

    private record ObjectMethods(LibraryMethod get, LibraryMethod has, LibraryMethod names, LibraryMethod size) {}

    private static final class ObjectView extends AbstractMap<String, @Nullable Object> implements Originals.View {
        private final Object node;
        private final ObjectMethods methods;

        ObjectView(Object node, ObjectMethods methods) {
            this.node = node;
            this.methods = methods;
        }

        @Override
        public Object original() {
            return node;
        }

        @Override
        public @Nullable Object get(Object key) {
            return key instanceof String ? methods.get.invoke(node, key) : null;
        }

        @Override
        public boolean containsKey(Object key) {
            return key instanceof String && methods.has.test(node, key);
        }

        @Override
        public int size() {
            return methods.size.integer(node);
        }

        @Override
        public Set<Map.Entry<String, @Nullable Object>> entrySet() {
            Object names = methods.names.get(node);
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            Iterator<?> each = names instanceof Iterable<?> iterable ? iterable.iterator() : (Iterator<?>) names;
            each.forEachRemaining(name -> fields.put((String) name, get(name)));
            return fields.entrySet();
        }
    }
}
