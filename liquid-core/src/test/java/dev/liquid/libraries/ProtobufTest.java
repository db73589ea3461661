package dev.liquid.libraries;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Field;
import com.google.protobuf.ListValue;
import com.google.protobuf.NullValue;
import com.google.protobuf.StringValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Type;
import com.google.protobuf.UInt64Value;
import com.google.protobuf.Value;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The messages are those that protoc generated for protobuf's own jar. */
class ProtobufTest {
    private static final Type TYPE = Type.newBuilder()
            .setName("Order")
            .addFields(Field.newBuilder()
                    .setName("id")
                    .setNumber(1)
                    .setKind(Field.Kind.TYPE_INT64)
                    .setJsonName("id"))
            .addFields(Field.newBuilder().setName("note").setNumber(2).setKind(Field.Kind.TYPE_STRING))
            .addOneofs("choice")
            .build();
    private static final Timestamp TIME =
            Timestamp.newBuilder().setSeconds(1_709_294_400).build();

    @TestFactory
    Stream<DynamicTest> aMessageHasItsFieldsByTheirNames() {
        return Stream.of(TYPE, TYPE.toBuilder(), DynamicMessage.newBuilder(TYPE).build())
                .flatMap(message -> outputs(engine(), () -> model("t", message), """
                {{ t.name }} {{ t.fields.size }} {{ t.fields | map: 'name' | join }} {{ t.fields[0].json_name }} {{ t.fields[0].jsonName }} => Order 2 id note id id
                {{ t.fields | where: 'kind', 'TYPE_STRING' | map: 'number' }} {% if t.source_context %}set{% else %}unset{% endif %} => 2 unset
                [{{ t.all_fields }}{{ t.descriptor_for_type }}{{ t.serialized_size }}{{ t.unknown_fields }}{{ t.syntax.value_descriptor }}] => []
                {{ t | json | split: 'oneofs":' | last }} => ["choice"],"options":[],"source_context":null,"syntax":"SYNTAX_PROTO2","edition":""}
                """));
    }

    @TestFactory
    Stream<DynamicTest> wellKnownTypesArePlainValues() {
        Struct struct = Struct.newBuilder()
                .putFields("n", Value.newBuilder().setNumberValue(3).build())
                .putFields("off", Value.newBuilder().setBoolValue(false).build())
                .putFields(
                        "list",
                        Value.newBuilder()
                                .setListValue(ListValue.newBuilder()
                                        .addValues(Value.newBuilder().setStringValue("a"))
                                        .addValues(Value.newBuilder().setNullValue(NullValue.NULL_VALUE)))
                                .build())
                .build();
        Object option = DescriptorProtos.UninterpretedOption.newBuilder()
                .setPositiveIntValue(-1)
                .setStringValue(ByteString.copyFromUtf8("é"))
                .build();
        return outputs(
                engine(),
                () -> model(
                        "t",
                        TYPE,
                        "at",
                        TIME,
                        "dynamic",
                        DynamicMessage.newBuilder(TIME).build(),
                        "s",
                        struct,
                        "text",
                        StringValue.of("x"),
                        "big",
                        UInt64Value.of(-1),
                        "took",
                        com.google.protobuf.Duration.newBuilder().setSeconds(90).build(),
                        "option",
                        option,
                        "file",
                        DescriptorProtos.FileOptions.getDefaultInstance()),
                """
                {{ at | date: '%F %R' }} {{ at | json }} {{ at.seconds }} {{ dynamic | date: '%F' }} => 2024-03-01 12:00 "2024-03-01T12:00:00+00:00" 1709294400 2024-03-01
                {{ s | json }} {% unless s.off %}off{% endunless %} {{ text | upcase }} {{ big }} {{ took }} => {"n":3,"off":false,"list":["a",null]} off X 18446744073709551615 PT1M30S
                {{ option.positive_int_value }} {{ option.string_value }} [{{ option.double_value }}] {{ file.optimize_for }} => 18446744073709551615 é [] SPEED
                {{ t.fields_list.size }} {{ t.fields_count }} {{ t.has_source_context }} => 2 2 false
                """);
    }

    @TestFactory
    Stream<DynamicTest> anUntrustedTemplateSeesNoField() {
        return outputs(
                engine().untrusted(),
                () -> model("t", TYPE, "d", DynamicMessage.newBuilder(TYPE).build(), "at", TIME),
                "[{{ t }}{{ t.name }}{{ d }}{{ d.name }}{{ at.seconds }}] {{ t | json }} {{ d | json }} {{ at | date: '%Y' }} => [] null null 2024");
    }
}
