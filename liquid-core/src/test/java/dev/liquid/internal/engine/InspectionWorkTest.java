package dev.liquid.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inputs;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.inspect.Shop;
import dev.liquid.internal.inspect.Inspector;
import dev.liquid.internal.loading.LoadContext;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Limits;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the work of an inspection, which unlike its time does not depend on the machine. */
class InspectionWorkTest {
    private static final String PART = """
            {% assign total# = 0 %}{% for item in order.items %}{% assign total# = total# | plus: item.price %}
            {% if item.status == 'NEW' %}{% assign last = item %}{{ item.title | upcase }}{% endif %}{% endfor %}
            {{ total# }}{{ last.title }}{% render 'card', item: last %}{% include 'card', item: featured %}
            """;

    @Test
    void workGrowsInLineWithThePage() {
        assertLinear(
                200,
                size -> Map.of("page", repeated(size, i -> PART.replace("#", "" + i)), "card", "{{ item.title }}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "include"})
    void workGrowsInLineWithPartialsThatEachCallTheNextTenTimes(String tag) {
        assertLinear(9, size -> {
            Map<String, String> templates =
                    new HashMap<>(Map.of("page", "{% " + tag + " 'p0', x: order %}", "p" + size, "{{ x.paid }}"));
            for (int i = 0; i < size; i++) {
                templates.put("p" + i, ("{% " + tag + " 'p" + (i + 1) + "', x: x %}").repeat(10));
            }
            return templates;
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "include"})
    void workGrowsInLineWithPartialsThatCallEachOtherWithEverNewTypes(String tag) {
        assertLinear(100, size -> {
            Map<String, String> templates = new HashMap<>(Map.of("page", "{% " + tag + " 'p0', g: growing %}"));
            for (int i = 0; i < size; i++) {
                int own = i;
                templates.put(
                        "p" + i,
                        "{{ g.value }}"
                                + repeated(
                                        10, k -> "{% " + tag + " 'p" + ((own + k * k + 1) % size) + "', g: g.next %}"));
            }
            return templates;
        });
    }

    @Test
    void nestedLoopsThatKeepChangingATypeDoNotMultiplyTheWork() {
        String loops = "{% for i in related %}{% assign g = g.next %}".repeat(90) + "{% endfor %}".repeat(90);

        assertThat(work(Map.of("page", "{% assign g = growing %}" + loops))).isLessThan(100_000);
    }

    @Test
    void anUntrustedPartialHasTheUntrustedLimits() {
        Liquid.Builder builder = Liquid.builder()
                .loader(TemplateLoader.of(
                        Map.of("page", "{% render 'p' %}", "own", "{% render 'q' %}".repeat(500), "q", "")))
                .loaderFirst(TemplateLoader.of(Map.of("p", "{% render 'q' %}".repeat(500)))
                        .untrusted());

        for (Limits limits : new Limits[] {
            Limits.untrusted().withSteps(100), Limits.untrusted().withTime(Duration.ofNanos(1))
        }) {
            Liquid liquid = builder.untrustedLimits(limits).build();
            assertThat(liquid.template("own").inspect().errors()).isEmpty();
            assertThatThrownBy(liquid.template("page")::inspect)
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("p:1:");
        }
    }

    private static String repeated(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static void assertLinear(int size, IntFunction<Map<String, String>> templates) {
        long small = work(templates.apply(size));
        long large = work(templates.apply(10 * size));

        assertThat(large).isBetween(small, 12 * small);
    }

    private static long work(Map<String, String> templates) {
        Settings settings = new Settings();
        settings.loading.loaders.add(TemplateLoader.of(templates));
        Inspector inspector = new Engine(settings)
                .require("page", new LoadContext(null, null, false))
                .analysis()
                .inspector(Inputs.of(Shop.Page.class));

        assertThat(inspector.inspect().errors()).isEmpty();
        return inspector.work();
    }
}
