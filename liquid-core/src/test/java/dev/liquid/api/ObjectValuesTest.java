package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.inParallel;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Records, beans and public fields, and what stays hidden. */
class ObjectValuesTest {
    enum Status {
        OPEN,
        PAID
    }

    interface Priced {
        BigDecimal getUnitPrice();

        default boolean isOnSale() {
            return true;
        }
    }

    record Line(BigDecimal unitPrice, boolean onSale) {}

    static class Base {
        public BigDecimal getUnitPrice() {
            return new BigDecimal("2.50");
        }
    }

    private static final class Bean extends Base implements Priced {}

    static final class Fields {
        public final BigDecimal unitPrice = new BigDecimal("2.50");
        public final boolean onSale = true;
    }

    static Stream<Arguments> kindsOfObject() {
        Priced lambda = () -> new BigDecimal("2.50");
        Object proxy = Proxy.newProxyInstance(
                Priced.class.getClassLoader(),
                new Class<?>[] {Priced.class},
                (self, method, arguments) -> method.invoke(lambda, arguments));
        Object anonymous = new Base() {
            @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"}) // The template reads it.
            public Boolean isOnSale() {
                return true;
            }
        };
        return Stream.of(new Line(new BigDecimal("2.50"), true), new Bean(), new Fields(), lambda, proxy, anonymous)
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource
    void kindsOfObject(Object line) {
        String source = """
                {{ v.unit_price }} {{ v.unitPrice }} {{ v['unit_price'] }}{{ v.missing }} {% if v.on_sale and v %}sale{% endif %} \
                {% for x in vs %}{{ x.unit_price }},{% endfor %} {{ vs | sum: 'unit_price' }} {{ vs | where: 'onSale' | size }} \
                {{ vs | sort: 'unit_price' | map: 'unit_price' | join }} {{ vs | uniq: 'unit_price' | size }}""";
        List<Object> lines = List.of(line, Map.of("unit_price", 1), line);

        assertThat(render(source, Map.of("v", line, "vs", lines)))
                .isEqualTo("2.50 2.50 2.50 sale 2.50,1,2.50, 6.00 2 1 2.50 2.50 2");
        assertThat(render("{{ unit_price }} {{ onSale }}", line)).isEqualTo("2.50 true");
    }

    @Test
    void oneTemplateRendersMixedClassesOnManyThreads() throws Exception {
        List<Object> lines =
                new ArrayList<>(kindsOfObject().map(each -> each.get()[0]).toList());
        lines.add(Map.of("unit_price", new BigDecimal("2.50")));
        Template template = withTemplates("line", "{{ line.unit_price | times: n }}")
                .escaping(Escaping.HTML)
                .build()
                .parse("{% assign n = factor %}<b>{{ line.unit_price }}</b>{% render 'line', line: line, n: n %}");

        List<Set<String>> pages = inParallel(
                8,
                thread -> IntStream.range(0, 2000)
                        .mapToObj(i -> template.render(
                                Map.of("line", lines.get((i + thread) % lines.size()), "factor", thread)))
                        .collect(Collectors.toSet()));

        for (int thread = 0; thread < pages.size(); thread++) {
            assertThat(pages.get(thread)).containsExactly("<b>2.50</b>" + BigDecimal.valueOf(250L * thread, 2));
        }
    }

    record Customer(String name, Optional<String> nickname) {}

    record Order(long id, Status status, Customer customer, Set<String> tags, LocalDate due) {}

    record Version(int number) implements Comparable<Version> {
        @Override
        public int compareTo(Version other) {
            return Integer.compare(number, other.number);
        }
    }

    record Batch(String label, List<Integer> content) implements Iterable<Integer> {
        @Override
        public Iterator<Integer> iterator() {
            return content.iterator();
        }
    }

    @TestFactory
    Stream<DynamicTest> recordsInEveryArrayFilter() {
        Customer ada = new Customer("Ada", Optional.of("Countess"));
        Customer bob = new Customer("bob", Optional.empty());
        List<Order> orders = List.of(
                new Order(1, Status.PAID, ada, Set.of("gift"), LocalDate.of(2024, 3, 1)),
                new Order(2, Status.OPEN, bob, Set.of(), LocalDate.of(2024, 1, 1)),
                new Order(3, Status.PAID, ada, Set.of("bulk"), LocalDate.of(2024, 2, 1)));
        Map<String, Object> model = model(
                "orders",
                orders,
                "ada",
                new Customer("Ada", Optional.of("Countess")),
                "paid",
                Status.PAID,
                "versions",
                List.of(new Version(10), new Version(9)),
                "batches",
                List.of(new Batch("a", List.of(1, 2)), new Batch("b", List.of(3))));
        return outputs(engine(), () -> model, """
                {{ orders | where: 'status', 'PAID' | map: 'id' }} {{ orders | reject: 'status', paid | map: 'id' }} => 13 2
                {{ orders | where: 'customer', ada | map: 'id' }} {{ orders | where: 'id', 2 | map: 'status' }} => 13 OPEN
                {% assign o = orders | find: 'status', 'OPEN' %}{{ o.customer.name }} => bob
                {{ orders | find_index: 'id', 3 }} {{ orders | has: 'status', 'LOST' }} => 2 false
                {{ orders | sort: 'due' | map: 'id' }} {{ orders | sort: 'status' | map: 'id' }} => 231 213
                {{ orders | map: 'customer' | uniq | sort_natural: 'name' | map: 'name' | join }} => Ada bob
                {{ orders | map: 'customer' | compact: 'nickname' | map: 'nickname' | first }} => Countess
                {{ orders | map: 'tags' | join: ',' }} => gift,bulk
                {% assign customers = orders | map: 'customer' %}{% if customers contains ada %}has{% endif %} => has
                {{ orders[0].due }} {{ versions[0] }} => 2024-03-01 Version[number=10]
                {{ versions | sort | map: 'number' | join }} => 9 10
                {{ orders[1] | json }} => {"id":2,"status":"OPEN","customer":{"name":"bob","nickname":null},"tags":[],"due":"2024-01-01"}
                {% for b in batches %}{{ b.label }}{% for n in b %}{{ n }}{% endfor %}{% endfor %} {{ batches | map: 'label' }} => a12b3 ab
                """);
    }

    static class Node {
        public static final String CONSTANT = "constant";
        final String internal = "internal";

        public Node getNext() {
            return this;
        }

        public String getImageURL() {
            return "url";
        }

        public String getBroken() throws IOException {
            throw new IOException("disk on fire");
        }

        public static String getShared() {
            return "static";
        }

        public String delete() {
            throw new AssertionError("called");
        }

        public String getBy(String key) {
            throw new AssertionError("called with " + key);
        }

        protected String getGuarded() {
            return "protected";
        }

        public Class<?> getType() {
            return Node.class;
        }
    }

    @TestFactory
    Stream<DynamicTest> onlyPropertiesShow() {
        return outputs(
                engine(),
                () -> model(
                        "n", new Node(), "thread", Thread.currentThread(), "file", new File("x"), "p", Path.of("x")),
                """
                {{ n.next.next.next.image_url }} {{ n.imageURL }} => url url
                [{{ n.CONSTANT }}{{ n.internal }}{{ n.shared }}{{ n.guarded }}{{ n.delete }}{{ n.by.x }}] => []
                [{{ n.class }}{{ n.getClass }}{{ n.hashCode }}{{ n.getNext }}{{ n.type }}{{ n.type.name }}] => []
                [{{ thread }}{{ thread.name }}{{ file }}{{ file.path }}{{ p }}{{ thread | map: 'name' }}] => []
                """);
    }

    @TestFactory
    Stream<DynamicTest> annotatedExposureHidesPlainObjectsFromEveryWayIn() {
        Customer ada = new Customer("Ada", Optional.empty());
        return outputs(engine().exposure(Exposure.ANNOTATED), () -> model("c", ada, "cs", List.of(ada, ada)), """
                [{{ c }}{{ c.name }}{{ c['name'] }}{{ c | upcase }}{{ cs | join: '' }}{{ cs | map: 'name' }}] => []
                {{ cs | where: 'name', 'Ada' | size }} {{ cs | has: 'name' }} {{ c | json }} => 0 false null
                """);
    }

    @Test
    void anExceptionInAGetterIsARenderErrorWithThePositionAndTheCause() {
        Template template = engine().build().parse("ok\n{{ n.next.broken }}", "page");

        LiquidException failure = failureOf(() -> template.render(Map.of("n", new Node())));

        assertThat(failure)
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageStartingWith("page:2:11: Node.getBroken() failed: java.io.IOException: disk on fire")
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    void anExceptionInAGetterThatAFilterReadsPointsAtTheFilter() {
        LiquidException failure = failureOf(() -> render("{{ n | map: 'broken' }}", Map.of("n", new Node())));

        assertThat(failure.column()).isEqualTo(8);
        assertThat(failure).hasCauseInstanceOf(IOException.class);
    }
}
