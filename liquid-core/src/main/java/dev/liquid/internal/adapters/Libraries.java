package dev.liquid.internal.adapters;

import dev.liquid.internal.value.LazyList;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The types of optional libraries that are Liquid values. Each is found by its name, and its adapter loads only then. */
final class Libraries {
    private Libraries() {}

    static @Nullable Conversion conversionOf(Set<Class<?>> hierarchy) {
        for (Class<?> type : hierarchy) {
            Conversion conversion = declaredBy(type, hierarchy);
            if (conversion != null) {
                return conversion;
            }
        }
        return null;
    }

    private static @Nullable Conversion declaredBy(Class<?> type, Set<Class<?>> hierarchy) {
        return switch (type.getName()) {
            case "com.fasterxml.jackson.databind.JsonNode", "tools.jackson.databind.JsonNode" ->
                JsonTrees.jackson(type);
            case "com.google.gson.JsonObject" -> JsonTrees.object(type, "get", "has", "keySet", "size");
            case "com.google.gson.JsonArray" -> JsonTrees.array(type, "get", "size");
            case "com.google.gson.JsonPrimitive" -> JsonTrees.gsonPrimitive(type);
            case "com.google.gson.JsonElement", "org.json.JSONObject$Null" -> JsonTrees.nil();
            case "org.json.JSONObject" -> JsonTrees.object(type, "opt", "has", "keys", "length");
            case "org.json.JSONArray" -> JsonTrees.array(type, "opt", "length");
            case "io.vertx.core.json.JsonObject" ->
                JsonTrees.object(type, "getValue", "containsKey", "fieldNames", "size");
            case "io.vertx.core.json.JsonArray" -> JsonTrees.array(type, "getValue", "size");
            // JSON-P's objects and arrays are maps and lists already.
            case "jakarta.json.JsonValue", "javax.json.JsonValue" ->
                hierarchy.contains(Map.class) || hierarchy.contains(List.class)
                        ? null
                        : JsonTrees.jsonpScalar(type, hierarchy);
            case "org.bson.BsonNull", "org.bson.BsonUndefined" -> JsonTrees.nil();
            case "org.bson.BsonBoolean",
                    "org.bson.BsonString",
                    "org.bson.BsonInt32",
                    "org.bson.BsonInt64",
                    "org.bson.BsonDouble",
                    "org.bson.BsonDecimal128",
                    "org.bson.BsonObjectId" -> JsonTrees.bsonScalar(type, UnaryOperator.identity());
            case "org.bson.BsonDateTime" -> JsonTrees.bsonScalar(type, millis -> Instant.ofEpochMilli((Long) millis));
            case "org.bson.types.Decimal128" -> OtherNumbers.decimal128(type);
            case "org.bson.types.ObjectId",
                    "com.github.f4b6a3.ulid.Ulid",
                    "com.github.f4b6a3.tsid.Tsid",
                    "io.hypersistence.tsid.TSID" -> Conversion.withMembers(ValueKind.TEXT, Adapters::text);
            case "javax.xml.datatype.XMLGregorianCalendar" -> XmlDates.conversion();
            case "org.hibernate.collection.spi.PersistentCollection" ->
                hierarchy.contains(Collection.class) ? persistentCollection(type) : null;
            default -> byPackage(type);
        };
    }

    private static Conversion persistentCollection(Class<?> type) {
        LibraryMethod isLoaded = LibraryMethod.of(type, "wasInitialized");
        return Conversion.to(
                ValueKind.LIST,
                (raw, values) -> values.once(
                        raw,
                        "Iterating",
                        () -> new LazyList(raw, ((Collection<?>) raw)::iterator, isLoaded::test, values)));
    }

    private static @Nullable Conversion byPackage(Class<?> type) {
        return switch (type.getPackageName()) {
            case "org.joda.time" -> JodaDates.conversionOf(type);
            case "com.google.protobuf" -> ProtobufValues.conversionOf(type);
            case "kotlin", "kotlin.time", "kotlin.sequences", "kotlin.uuid" -> KotlinValues.conversionOf(type);
            default -> null;
        };
    }
}
