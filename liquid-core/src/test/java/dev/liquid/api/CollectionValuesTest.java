package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.liquid.Template;
import java.io.IOException;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.AbstractSequentialList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Arrays, hashes and JSON trees from Java, in output, conditions, loops and filters. */
class CollectionValuesTest {
    private static final String JSON = """
            {"name": "Ada", "age": 36, "score": 1.5, "admin": false, "nothing": null, "none": [],
             "pets": [{"kind": "cat", "legs": 4}, {"kind": "bird", "legs": 2}]}""";

    enum Status {
        OPEN,
        PAID
    }

    static Stream<Object> arrays() {
        List<Integer> items = List.of(3, 1, 2);
        Iterable<Integer> iterable = () -> IntStream.of(3, 1, 2).iterator();
        Iterator<Integer> once = items.iterator();
        Iterable<Integer> oneShot = () -> once;
        return Stream.of(
                        items,
                        Collections.unmodifiableCollection(items),
                        new LinkedHashSet<>(items),
                        new ArrayDeque<>(items),
                        new Sequential(items),
                        new Integer[] {3, 1, 2},
                        new int[] {3, 1, 2},
                        new long[] {3, 1, 2},
                        new short[] {3, 1, 2},
                        List.of(Optional.of(3), (byte) 1, BigInteger.TWO),
                        iterable,
                        oneShot,
                        items.stream(),
                        IntStream.of(3, 1, 2),
                        items.iterator(),
                        Optional.of(items))
                .map(value -> arguments(Named.of(value.getClass().getName(), value)));
    }

    /** A list without random access. */
    static final class Sequential extends AbstractSequentialList<Integer> {
        private final List<Integer> items;

        Sequential(List<Integer> items) {
            this.items = items;
        }

        @Override
        public ListIterator<Integer> listIterator(int index) {
            return items.listIterator(index);
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    @ParameterizedTest
    @MethodSource
    void arrays(Object array) {
        String source = """
                {{ v }} {{ v.size }}{{ v.first }}{{ v.last }}{{ v[1] }}{{ v[-1] }}{{ v[9] }} \
                {% if v contains 1 and v != empty and v == same and h.v == v %}eq{% endif %} \
                {% for x in v reversed %}{{ x }}/{{ forloop.length }},{% endfor %} {% for x in v offset: 1 limit: 1 %}{{ x }}{% endfor %} \
                {% render 'item' for v as x %} {{ v | sort | join: '' }} {{ v | reverse }} {{ v | sum }} {{ v | slice: 1, 2 }} \
                {{ same | concat: v | uniq | size }} {{ v | json }} {{ h }} {% tablerow x in v limit: 1 %}{{ x }}{% endtablerow %}""";
        Template template = withTemplates("item", "<{{ x }}>").build().parse(source);

        assertThat(template.render(model("v", array, "h", model("v", array), "same", List.of(3L, 1L, 2L))))
                .isEqualTo("312 33212 eq 2/3,1/3,3/3, 1 <3><1><2> 123 213 6 12 3 [3,1,2] {\"v\"=>[3, 1, 2]} "
                        + "<tr class=\"row1\">\n<td class=\"col1\">3</td></tr>\n");
    }

    @TestFactory
    Stream<DynamicTest> emptyAndEndlessSources() {
        return outputs(
                engine(),
                () -> model("set", Set.of(), "stream", Stream.empty(), "endless", Stream.iterate(1, n -> n + 1)),
                """
                {% if set == empty and stream == empty and stream == blank %}empty{% endif %} => empty
                {% for x in stream %}item{% else %}none{% endfor %} {{ set | default: 'd' }} => none d
                {% for x in endless limit: 3 %}{{ x }}{% endfor %} {{ endless.first }} {{ endless[4] }} => 123 1 5
                {% if endless contains 7 and endless != empty %}found{% endif %} => found
                """);
    }

    @TestFactory
    Stream<DynamicTest> hashes() {
        UUID id = new UUID(0, 1);
        Map<String, Object> model = model(
                "m",
                model("b", 1, "a", Optional.of("x")),
                "byStatus",
                new EnumMap<>(Map.of(Status.OPEN, 1, Status.PAID, 2)),
                "immutable",
                Map.of(Status.PAID, 2),
                "ints",
                Map.of(1, "int"),
                "longs",
                new TreeMap<>(Map.of(1L, "long")),
                "byId",
                new ConcurrentHashMap<>(Map.of(id, "found")),
                "id",
                id,
                "status",
                Status.PAID,
                "one",
                1,
                "sized",
                Map.of("size", "XL"),
                "entries",
                new TreeMap<>(Map.of("k", "v")).entrySet());
        return outputs(engine(), () -> model, """
                {{ m.b }}{{ m['a'] }}{{ m.c }} {{ m.size }} {{ sized.size }} => 1x 2 XL
                {% for pair in m %}{{ pair[0] }}={{ pair[1] }};{% endfor %} => b=1;a=x;
                {% for pair in entries %}{{ pair.first }}={{ pair.last }}{% endfor %} => k=v
                {{ byStatus.PAID }}{{ byStatus['OPEN'] }}{{ byStatus[status] }}{{ byStatus.LOST }}{{ immutable.PAID }} => 2122
                {% for pair in byStatus %}{% if pair[0] == 'PAID' %}{{ pair[1] }}{% endif %}{% endfor %} => 2
                {% if byStatus contains 'PAID' and byStatus contains status and longs contains one %}has{% endif %} => has
                {% unless byStatus contains 'LOST' or longs contains 'x' %}lacks{% endunless %} => lacks
                {{ ints[1] }} {{ longs[1] }} {{ ints[one] }} {{ longs[one] }}{{ longs[2] }}{{ longs.x }} => int long int long
                {{ byId[id] }} => found
                {{ byStatus | map: 'PAID' }} {{ byStatus | json }} {{ ints | json }} => 2 {"OPEN":1,"PAID":2} {"1":"int"}
                """);
    }

    @Test
    void aLazyMapIsAskedOnlyForTheKeysThatTheTemplateUses() {
        List<Object> asked = new ArrayList<>();
        Map<String, Object> lazy = new AbstractMap<>() {
            @Override
            public Object get(Object key) {
                asked.add(key);
                return key.equals("missing") ? null : key + "!";
            }

            @Override
            public Set<Map.Entry<String, Object>> entrySet() {
                throw new AssertionError("listed");
            }
        };

        assertThat(render("{{ a }}{{ missing }}{% if false %}{{ b }}{% endif %}", lazy))
                .isEqualTo("a!");
        assertThat(render("{{ m.c }}{{ m.missing }}{{ m | map: 'd' }}", Map.of("m", lazy)))
                .isEqualTo("c!d!");
        assertThat(asked).containsExactly("a", "missing", "c", "missing", "d");
    }

    @Test
    void theModelIsNotChanged() {
        List<Integer> items = new ArrayList<>(List.of(2, 1));
        Map<String, Object> model = model("items", items, "n", 1);

        assertThat(render("{% assign items = items | sort %}{% assign x = 1 %}{% increment n %}{{ items }}", model))
                .isEqualTo("112");
        assertThat(model).isEqualTo(Map.of("items", List.of(2, 1), "n", 1));
    }

    static Stream<Arguments> jsonTrees() throws IOException {
        return Stream.of(
                arguments(new com.fasterxml.jackson.databind.ObjectMapper().readTree(JSON)),
                arguments(new tools.jackson.databind.ObjectMapper().readTree(JSON)));
    }

    @ParameterizedTest
    @MethodSource
    void jsonTrees(Object tree) {
        String source = """
                {{ name | upcase }} {{ age | plus: score }} [{{ nothing }}{{ missing.x }}] \
                {% unless admin or nothing %}falsy{% endunless %} {% if none == empty and age == 36 %}eq{% endif %} \
                {% for pet in pets %}{{ pet.kind }},{% endfor %} {% for pair in pets[0] %}{{ pair[0] }},{% endfor %} \
                {{ pets | sort: 'legs' | map: 'kind' | join }} {{ pets | sum: 'legs' }} {{ pets | where: 'kind', 'cat' | json }}""";

        assertThat(render(source, tree))
                .isEqualTo("ADA 37.5 [] falsy eq cat,bird, kind,legs, bird cat 6 [{\"kind\":\"cat\",\"legs\":4}]");
        assertThat(render("{{ user.pets.last.kind }} {{ user.size }}", Map.of("user", tree)))
                .isEqualTo("bird 7");
    }
}
