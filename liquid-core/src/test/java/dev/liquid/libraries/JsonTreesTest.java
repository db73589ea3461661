package dev.liquid.libraries;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.liquid.Liquid;
import dev.liquid.extensions.LiquidFilter;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The trees of every JSON library read alike, also for an untrusted template. */
class JsonTreesTest {
    private static final String JSON = """
            {"name":"Ann","off":false,"on":true,"none":null,"count":3,"price":2.5,"big":12345678901234567890,
             "items":[{"id":2,"ok":true},{"id":1,"ok":false}],"tags":["a",null,1],"nested":{"map":{}}}""";

    static Stream<Named<Object>> trees() throws Exception {
        try (jakarta.json.JsonReader jsonp = jakarta.json.Json.createReader(new StringReader(JSON))) {
            return Stream.of(
                    Named.of("Jackson 2", new ObjectMapper().readTree(JSON)),
                    Named.of("Jackson 3", new tools.jackson.databind.ObjectMapper().readTree(JSON)),
                    Named.of("Gson", JsonParser.parseString(JSON)),
                    Named.of("org.json", new JSONObject(JSON)),
                    Named.of("JSON-P", jsonp.readObject()),
                    Named.of("Vert.x", new io.vertx.core.json.JsonObject(JSON)));
        }
    }

    @ParameterizedTest
    @MethodSource("trees")
    void aTreeIsItsJsonValue(Object tree) {
        String source = """
                {{ j.name }} {{ j.name | upcase }} {% if j.off or j.none or j.empty or j.map %}wrong{% elsif j.on and j.name == 'Ann' and j.count > 2 %}right{% endif %}
                {{ j.count | divided_by: 2 }} {{ j.price | times: 3 }} {{ j.big | plus: 1 }} {{ j.size }} {{ j.items.size }} {{ j.items.last.id }}
                {{ j.items | where: 'ok' | map: 'id' }} {{ j.items | sort: 'id' | map: 'id' }} {{ j.tags | json }} {{ j.nested | json }}
                {% for pair in j.nested %}{{ pair[0] }}{% endfor %} {% if j contains 'none' and j.nested.map == empty and j.tags contains 1 %}has{% endif %}""";
        for (Liquid.Builder engine : List.of(engine(), engine().untrusted())) {
            assertThat(engine.build().parse(source).render(Map.of("j", tree))).isEqualTo("""
                    Ann ANN right
                    1 7.5 12345678901234567891 10 2 1
                    2 12 ["a",null,1] {"map":{}}
                    map has""");
        }
        assertThat(engine().strictVariables(true)
                        .build()
                        .parse("{{ name }}{{ none }}")
                        .render(tree))
                .isEqualTo("Ann");
    }

    static class Filters {
        @LiquidFilter
        public String nodeType(JsonNode node) {
            return node.getNodeType().name();
        }

        @LiquidFilter
        public String gson(JsonElement element) {
            return element.toString();
        }
    }

    @TestFactory
    Stream<DynamicTest> aFilterMethodTakesTheNode() throws Exception {
        Map<String, Object> model = Map.of("j", new ObjectMapper().readTree(JSON), "g", JsonParser.parseString(JSON));
        return outputs(engine().filters(new Filters()), () -> model, """
                {{ j | node_type }} {{ j.items | node_type }} {{ j.name | node_type }} {{ j.count | node_type }} {{ j.off | node_type }} => OBJECT ARRAY STRING NUMBER BOOLEAN
                {% for item in j.items %}{{ item | node_type }}{% endfor %} {% if j.off == false and j.on == true %}plain{% endif %}{% if j.off %}wrong{% endif %} => OBJECTOBJECT plain
                {{ g.items[0] | gson }} {{ g.name | gson }} {{ g.price | gson }} => {"id":2,"ok":true} "Ann" 2.5
                """);
    }
}
