package dev.liquid.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.loaders.WeightedTemplateCache;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates share what they have in common, and nobody can tell. */
class SharingTest {
    record Item(String title) {}

    record Book(int pages, String title) {}

    private static Liquid.Builder over(BiFunction<String, String, TemplateSource> store) {
        TenantTemplateLoader loader = (tenant, name) -> Optional.of(store.apply(tenant, name));
        return Liquid.builder().loader(loader).escaping(Escaping.HTML);
    }

    @Test
    void equalSourcesAreKeptOnce() {
        Liquid liquid =
                over((tenant, name) -> TemplateSource.of("{{ a }}" + name)).build();

        assertThat(liquid.forTenant("ann").template("page").source())
                .isSameAs(liquid.forTenant("bob").template("page").source());
    }

    @Test
    void anEqualSourceKeepsItsOwnNameAndTrust() {
        TemplateSource source = TemplateSource.of("[{{ item.title }}]");
        Liquid liquid = over((tenant, name) -> tenant.equals("guest") ? source.untrusted() : source)
                .build();
        Map<String, Object> model = Map.of("item", new Item("Mug"));

        assertThat(liquid.forTenant("owner").template("a").render(model)).isEqualTo("[Mug]");
        assertThat(liquid.forTenant("guest").template("a").render(model)).isEqualTo("[]");
        assertThat(liquid.forTenant("owner").template("b").name()).isEqualTo("b");
    }

    @Test
    void whatAnApplicationsTagKeepsStaysWithItsTenant() {
        Tag visits = Tag.simple("visits", markup -> {
            AtomicInteger count = new AtomicInteger();
            return context -> context.print(count.incrementAndGet());
        });
        Liquid liquid = over((tenant, name) -> TemplateSource.of("{% if true %}{% visits %}{% endif %}"))
                .tag(visits)
                .build();

        assertThat(Stream.of("ann", "ann", "bob")
                        .map(id -> liquid.forTenant(id).template("page").render(null)))
                .containsExactly("1", "2", "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ item.^titel }}",
                "{{ 1 | ^divided_by: 0 }}",
                "{% assign a = 1 | plus: 1 | ^nope %}",
                "{% if false %}{{ 1 }}{% elsif 1 ^< 'a' %}x{% endif %}",
                "{% case 1 %}{% when 1 %}{{ 1 }}{% when item.^titel %}{% endcase %}",
                "{% for i in (1..2) %}{{ i }}{% if i == 2 %}{{ item.^titel }}{% endif %}{% endfor %}",
                "{% block b %}{{ 1 }}{{ item.^titel }}{% endblock %}",
                "{% liquid assign a = item.^titel %}"
            })
    void eachUseOfAnExpressionIsReportedAtItsOwnPlace(String marked) {
        Liquid liquid = Liquid.builder().onError(OnError.SKIP).build();
        String line = marked.replace("^", "");
        for (int indent = 0; indent < 3; indent++) {
            String source = "\n".repeat(indent) + " ".repeat(indent) + line + "\n" + line.replace("block b", "block c");
            RenderResult result =
                    liquid.parse(source).render(Map.of("item", new Item("Mug")), RenderOptions.defaults());

            int column = marked.indexOf('^') + 1;
            assertThat(Stream.concat(result.errors().stream().map(error -> error.problem()), result.warnings().stream())
                            .map(Problem::position)
                            .map(at -> at.line() + ":" + at.column()))
                    .containsExactly((indent + 1) + ":" + (indent + column), (indent + 2) + ":" + column);
        }
    }

    @Test
    void expressionsThatDifferInOneThingStayApart() {
        Liquid liquid = Liquid.builder().build();
        Map<String, Object> model = Map.of("a", 7, "list", List.of("x"), "map", Map.of("b", 1), "no", false);
        String source = """
                {{ a | divided_by: 2 }} {{ a | divided_by: 2.0 }} {{ a | plus: 1 }} {{ a | plus: 2 }} \
                {{ no | default: 1, allow_false: true }} {{ no | default: 1, allow_false: nil }} \
                {% if a < 8 %}y{% endif %}{% if a > 8 %}n{% endif %} {% if a or  no %}y{% endif %}{% if a and no %}n{% endif %} \
                {{ map .size }}/{{ map['size'] }} {% for a in list %}{{ a }}{% endfor %}{{ a }}""";

        assertThat(liquid.parse(source).render(model)).isEqualTo("3 3.5 8 9 false 1 y y 1/ x7");
    }

    @Test
    void oneExpressionReadsTheClassesOfAllItsTemplates() {
        Liquid liquid = Liquid.builder().build();
        List<Object> items =
                List.of(new Item("a"), new Book(1, "b"), Map.of("title", "c"), new Counted("d"), new Item("e"));

        assertThat(items.stream().map(item -> liquid.parse("{{ item.title }}").render(Map.of("item", item))))
                .containsExactly("a", "b", "c", "d1", "e");
    }

    @Test
    void aNilGetterIsNullInJsonInEveryRender() {
        Template page = Liquid.builder().escaping(Escaping.JSON).build().parse("[{{ item.title }}]");

        assertThat(Stream.generate(() -> page.render(Map.of("item", new Item(null))))
                        .limit(3))
                .containsOnly("[null]");
    }

    @Test
    void anExpressionThatOneTagHandsToAnotherKeepsItsPlace() {
        AtomicReference<Expression> handed = new AtomicReference<>();
        Liquid liquid = Liquid.builder()
                .tag(Tag.simple("keep", markup -> {
                    handed.set(markup.expression());
                    return context -> {};
                }))
                .tag(Tag.simple("use", markup -> context -> context.evaluate(handed.get())))
                .build();

        assertThatThrownBy(
                        () -> liquid.parse("a {% keep 1 | nope %}\n\n{% use %}").render(null))
                .hasMessageContaining(":1:15:");
    }

    @Test
    void anInterruptedRenderAsksNoLoader() {
        List<String> asked = new ArrayList<>();
        Liquid liquid = over((tenant, name) -> {
                    asked.add(name);
                    return TemplateSource.of("");
                })
                .build();

        try {
            assertThatThrownBy(
                            () -> liquid.parse("{{ now }}{% render 'card' %}").render(new Interrupting()))
                    .isInstanceOf(LimitExceededException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(asked).isEmpty();
    }

    static final class Interrupting {
        public String getNow() {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    @LiquidDrop
    static final class Counted {
        private final String name;
        private int calls;

        Counted(String name) {
            this.name = name;
        }

        @LiquidProperty
        public String title() {
            return name + ++calls;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 32, 33, 34, 200})
    void eachOfManyDropsIsAskedOnce(int count) {
        List<Counted> drops =
                IntStream.range(0, count).mapToObj(i -> new Counted("")).toList();
        String loop = "{% for drop in drops %}{{ drop.title }}{% endfor %}";

        assertThat(Liquid.builder().build().parse(loop + loop).render(Map.of("drops", drops)))
                .isEqualTo("1".repeat(2 * count));
    }

    @Test
    void theCacheLosesNothingWhenItBeginsToEvict() {
        AtomicInteger reads = new AtomicInteger();
        WeightedTemplateCache cache = new WeightedTemplateCache(1_000_000);
        Liquid liquid = over((tenant, name) -> TemplateSource.of(tenant + reads.incrementAndGet()))
                .cache(cache)
                .build();
        int tenants = 0;
        while (cache.bytes() < 900_000) {
            liquid.forTenant("t" + tenants++).template("page");
        }
        IntStream.range(0, tenants)
                .parallel()
                .forEach(i -> liquid.forTenant("t" + i).template("page"));
        assertThat(reads).hasValue(tenants);

        IntStream.range(0, 3 * tenants)
                .parallel()
                .forEach(i -> liquid.forTenant("u" + i).template("page"));
        cache.caffeine().cleanUp();
        assertThat(cache.bytes()).isBetween(900_000L, 1_000_000L);
    }
}
