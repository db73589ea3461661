package dev.liquid.internal.reflect;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.ObjectType.Adapter;
import dev.liquid.internal.value.Values;
import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adapts the trees of Jackson 2 and 3 as views. It uses reflection, so that neither has to be on the class path. */
final class JsonNodes implements Adapter {
    private static final Set<String> NODE_CLASSES =
            Set.of("com.fasterxml.jackson.databind.JsonNode", "tools.jackson.databind.JsonNode");

    private final Method nodeType;
    private final Method size;
    private final Method element;
    private final Method field;
    private final Method fieldNames;
    private final Method text;
    private final Method number;
    private final Method truth;
    private final Method bytes;

    JsonNodes(Class<?> type) {
        Class<?> node = Objects.requireNonNull(nodeClass(type));
        boolean jackson3 = node.getName().startsWith("tools.");
        try {
            nodeType = node.getMethod("getNodeType");
            size = node.getMethod("size");
            element = node.getMethod("get", int.class);
            field = node.getMethod("get", String.class);
            fieldNames = node.getMethod(jackson3 ? "propertyNames" : "fieldNames");
            text = node.getMethod(jackson3 ? "asString" : "asText");
            number = node.getMethod("numberValue");
            truth = node.getMethod("booleanValue");
            bytes = node.getMethod("binaryValue");
        } catch (NoSuchMethodException e) {
            throw Fault.internal("This version of Jackson is not supported: " + e, e);
        }
    }

    static boolean isNode(Class<?> type) {
        return nodeClass(type) != null;
    }

    private static @Nullable Class<?> nodeClass(Class<?> type) {
        Class<?> ancestor = type;
        while (ancestor != null && !NODE_CLASSES.contains(ancestor.getName())) {
            ancestor = ancestor.getSuperclass();
        }
        return ancestor;
    }

    @Override
    public @Nullable Object adapt(Object node, Values values) {
        return switch (((Enum<?>) required(nodeType, node)).name()) {
            case "OBJECT" -> new ObjectView(node);
            case "ARRAY" -> new IndexedList((Integer) required(size, node), index -> call(element, node, index));
            case "STRING" -> call(text, node);
            case "NUMBER" -> values.adapt(call(number, node));
            case "BOOLEAN" -> call(truth, node);
            case "BINARY" -> values.adapt(call(bytes, node));
            case "POJO" -> values.adapt(pojo(node));
            default -> null;
        };
    }

    private static @Nullable Object pojo(Object node) {
        try {
            return call(node.getClass().getMethod("getPojo"), node);
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    private static Object required(Method method, Object node) {
        return Objects.requireNonNull(call(method, node));
    }

    private static @Nullable Object call(Method method, Object node, Object... arguments) {
        try {
            return method.invoke(node, arguments);
        } catch (ReflectiveOperationException e) {
            throw Fault.thrownBy("JsonNode." + method.getName(), Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private final class ObjectView extends AbstractMap<String, @Nullable Object> {
        private final Object node;

        ObjectView(Object node) {
            this.node = node;
        }

        @Override
        public @Nullable Object get(Object key) {
            return key instanceof String ? call(field, node, key) : null;
        }

        @Override
        public boolean containsKey(Object key) {
            return get(key) != null;
        }

        @Override
        public int size() {
            return (Integer) required(size, node);
        }

        @Override
        public Set<Map.Entry<String, @Nullable Object>> entrySet() {
            Object names = required(fieldNames, node);
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            Iterator<?> each = names instanceof Iterable<?> iterable ? iterable.iterator() : (Iterator<?>) names;
            each.forEachRemaining(name -> fields.put((String) name, get(name)));
            return fields.entrySet();
        }
    }
}
