package dev.liquid.hot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.HotEngines;
import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates turn hot here as they do in an application, and then meet what they have not seen before. */
@Tag("usual-fusing")
class HotTemplatesTest {
    private static final Liquid HTML =
            HotEngines.builder().escaping(Escaping.HTML).build();
    private static final String LOOP = "{% for item in items %}{{ probe.text }}@{% endfor %}";

    private final Probe probe = new Probe();

    record Item(String name, int count, double weight, Object extra) {
        public int getShare() {
            return 100 / count;
        }
    }

    record Other(List<String> name, String count) {}

    private Map<String, Object> model(Object... items) {
        return Map.of("probe", probe, "items", Arrays.asList(items));
    }

    private static Item item(int count) {
        return new Item("a&b", count, 1.5, "x");
    }

    private Template hot(Template template) {
        Map<String, Object> model = model(Collections.nCopies(100, item(4)).toArray());
        assertThat(probe.turnsHotIn(() -> template.render(model))).as("fused").isTrue();
        return template;
    }

    private Template hotLoop(String body) {
        return hot(HTML.parse(LOOP.replace("@", body)));
    }

    @Test
    void aLongLoopInAFewRendersIsNotFused() {
        Template template =
                HTML.parse("{% for i in (1..20000) %}{% if forloop.last %}{{ probe.text }}{% endif %}{% endfor %}");
        for (int i = 0; i < 20; i++) {
            template.render(model());
        }

        assertThat(probe.isFusedIn(() -> template.render(model()))).isFalse();
    }

    @Test
    void aVeryLongBodyIsNotFused() {
        Template template =
                HTML.parse("{% for i in (1..20) %}" + "{{ i }}".repeat(300) + "{{ probe.text }}{% endfor %}");
        assertThat(probe.turnsHotIn(() -> template.render(model()))).isFalse();
    }

    @Test
    void otherClassesTakeTheGeneralWay() {
        Template template = hotLoop("[{{ item.name }} {{ item.count }} {{ item.weight }} {{ item.extra }}]");

        assertThat(template.render(model(
                        item(7),
                        new Other(List.of("<", ">"), "many"),
                        Map.of("count", 2.5),
                        null,
                        new Item(null, -1, 1e30, Optional.of(Thread.State.NEW)))))
                .isEqualTo("[a&amp;b 7 1.5 x][&lt;&gt; many  ][ 2.5  ][   ][ -1 1.0e+30 NEW]");
    }

    @Test
    void aFilterGetsTheSameBoxFromEveryRead() {
        Liquid liquid = HotEngines.builder()
                .filter("next", (input, arguments, context) -> (Integer) input + 1)
                .build();
        Template template = hot(liquid.parse(LOOP.replace("@", "{{ item.count | next }}")));

        assertThat(template.render(model(item(1), item(2)))).isEqualTo("23");
    }

    @Test
    void branchesThatNeverRanStillWork() {
        Template template = hotLoop("""
                {% if item.count == 1 %}{% continue %}{% elsif item.count == 2 %}{% break %}\
                {% elsif item.count == 3 %}{{ item.name | upcase }}{% else %}-{% endif %}{{ forloop.index }}""");

        assertThat(template.render(model(item(4), item(1), item(3), item(2), item(4))))
                .isEqualTo("-1A&amp;B3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{ item.share }}", "{{ item.share | plus: 0 }}"})
    void aFailingGetterIsReportedAtItsMember(String output) {
        Template template = hotLoop("\n" + output + ";");
        Map<String, Object> model = model(item(0), item(5));

        assertThatExceptionOfType(LiquidRenderException.class)
                .isThrownBy(() -> template.render(model))
                .withCauseInstanceOf(ArithmeticException.class)
                .withMessageContaining("Item.getShare()")
                .satisfies(e -> assertThat(List.of(e.line(), e.column())).containsExactly(2, 9));
        assertThat(template.render(model, RenderOptions.defaults().withOnError(OnError.INLINE))
                        .text())
                .isEqualTo("\nLiquid error (line 2): internal;\n20;");
    }

    @Test
    void aRenderCanStillChangeTheEscapingTheFiltersAndTheLimits() {
        Template template = hotLoop("{{ item.name | upcase }},{{ item.count }}");
        Map<String, Object> model = model(item(-1));
        RenderOptions options = RenderOptions.defaults();

        assertThat(template.render(model, options.withEscaping(Escaping.NONE)).text())
                .isEqualTo("A&B,-1");
        assertThat(template.render(model, options.withFilter("upcase", (input, arguments, context) -> "own"))
                        .text())
                .isEqualTo("own,-1");
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> template.render(
                        model, options.withLimits(Limits.defaults().withOutputSize(9))))
                .satisfies(e -> assertThat(e.limit()).isEqualTo(LimitExceededException.Limit.OUTPUT_SIZE));
    }

    @Test
    void anUntrustedCallerSeesNoMembersThroughAHotPartial() {
        Liquid liquid = HotEngines.builder()
                .loader(TemplateLoader.of(
                        Map.of("show", LOOP.replace("@", "[{{ item.name }}{{ item.count }}{{ item.weight }}]"))))
                .loaderFirst(TemplateLoader.of(Map.of("theirs", "{% include 'show' %}"))
                        .untrusted())
                .build();

        assertThat(hot(liquid.template("show")).render(model(item(1)))).isEqualTo("[a&b11.5]");
        assertThat(liquid.template("theirs").render(model(item(1)))).isEqualTo("[]");
    }

    @Test
    void threadsPrintTheSameWhileTheTemplateTurnsHot() throws Exception {
        Template template =
                HTML.parse(LOOP.replace("@", "{{ item.name }}{% if item.count > 1 %}{{ item.share }}{% endif %};"));
        Map<String, Object> model = model(item(1), item(2), item(4));
        Callable<Set<String>> renders = () ->
                IntStream.range(0, 10_000).mapToObj(i -> template.render(model)).collect(Collectors.toSet());

        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Set<String>> pages : threads.invokeAll(Collections.nCopies(4, renders))) {
                assertThat(pages.get()).containsExactly("a&amp;b;a&amp;b50;a&amp;b25;");
            }
        } finally {
            threads.shutdown();
        }
        assertThat(probe.turnsHotIn(() -> template.render(model))).isTrue();
    }
}
