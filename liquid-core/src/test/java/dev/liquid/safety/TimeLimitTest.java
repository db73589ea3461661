package dev.liquid.safety;

import static dev.liquid.errors.LimitExceededException.Limit.INTERRUPTED;
import static dev.liquid.errors.LimitExceededException.Limit.NESTING;
import static dev.liquid.errors.LimitExceededException.Limit.TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.Syntax;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No work escapes the deadline, and what has no deadline is linear. The bounds are on processor time, and lie far from
 * both what the engine needs and what a missed check or a quadratic step would.
 */
class TimeLimitTest extends SmallHeap {
    private static final Limits BRIEF = Limits.untrusted().withTime(Duration.ofMillis(20));
    private static final String SLOW_LOOP = "{% for i in (1..999999) %}{% assign a = letters | upcase %}{% endfor %}";
    private static final int MIB = 1 << 20;

    private static final Map<String, Object> MODEL = Map.of(
            "letters", "a".repeat(2 * MIB),
            "same", "a".repeat(2 * MIB),
            "nearly", "a".repeat(MIB) + "b",
            "wide", "€".repeat(MIB),
            "padded", " ".repeat(4 * MIB - 3) + "1.5",
            "quotes", "'".repeat(MIB / 2),
            "tags", "<".repeat(2 * MIB),
            "scripts", "<script<!--<style".repeat(MIB / 8),
            "ampersands", "&a".repeat(MIB / 4),
            "greek", "ΣİΣß".repeat(MIB / 8));

    @Test
    void untrustedEndsAfterOneSecond() {
        Template template = Liquid.builder().untrusted().build().parse(SLOW_LOOP);

        Duration used = processorTimeOf(() -> assertThat(
                        assertHits(TIME, () -> template.render(MODEL)).getMessage())
                .contains("time limit of 1000 ms", "Limits.withTime"));

        assertThat(used).isLessThan(Duration.ofMillis(1500));
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyLoopMeetsTheDeadlineInEveryMode(OnError mode) {
        Template template = Liquid.builder()
                .limits(BRIEF.withSteps(Long.MAX_VALUE))
                .onError(mode)
                .build()
                .parse("{% for i in (1..9223372036854775807) %}{% endfor %}");

        assertHits(TIME, () -> template.render(null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% assign a = letters | upcase %}",
                "{% assign a = 1 | plus: padded %}",
                "{% assign a = 'a' | slice: padded %}",
                "{% assign a = wide.size %}",
                "{% assign a = safe | join: quotes %}",
                "{% if letters == same %}{% endif %}",
                "{% if letters > same %}{% endif %}",
                "{% if letters contains nearly %}{% endif %}",
                "{% if padded == blank %}{% endif %}",
                "{% capture a %}{{ letters }}{% endcapture %}",
                "{% ifchanged %}{{ letters }}{% endifchanged %}"
            })
    void workOutsideLoopsMeetsTheDeadline(String piece) {
        Template template = Liquid.builder()
                .limits(BRIEF.withOutputSize(8 * MIB))
                .escaping(Escaping.HTML)
                .onError(OnError.SKIP)
                .build()
                .parse("{% assign safe = 'a,b' | escape | split: ',' %}" + piece.repeat(4000));

        assertThat(processorTimeOf(() -> assertHits(TIME, () -> template.render(MODEL))))
                .isLessThan(Duration.ofMillis(400));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tags | strip_html",
                "scripts | strip_html",
                "letters | split: nearly",
                "letters | replace: nearly",
                "letters | remove_last: nearly",
                "letters | where: nearly",
                "letters | date: '%Y'",
                "padded | date: '%Y'",
                "padded | truncatewords: 99999999",
                "padded | squish",
                "ampersands | escape_once",
                "greek | downcase",
                "greek | upcase",
                "greek | capitalize",
                "greek | slugify",
                "padded | normalize_whitespace",
                "letters | relative_url"
            })
    void oneFilterOnALargeTextIsLinear(String filtered) {
        Template template = untrusted(Map.of()).flavor(Flavor.LIQP).build().parse("{{ " + filtered + " | size }}");

        assertThat(processorTimeOf(() -> assertThat(template.render(MODEL)).matches("\\d+")))
                .isLessThan(Duration.ofSeconds(2));
    }

    static Stream<Named<String>> largeSources() {
        Stream<Named<String>> repeated = Stream.of(
                        List.of("", "{{a}}", ""),
                        List.of("", "{", ""),
                        List.of("", "{%", ""),
                        List.of("{% raw %}", "{% ", ""),
                        List.of("{% comment %}", "{{{%", ""),
                        List.of("{{ a", "|a", " }}"),
                        List.of("{{ a | f", ":a,", " }}"),
                        List.of("{{ a | f: ", " ", "' }}"),
                        List.of("{{ ", "(", " }}"),
                        List.of("{{ (1", "..", " }}"),
                        List.of("{% if a", " or a", " %}{% endif %}"),
                        List.of("{% assign ", "a ", "%}"),
                        List.of("{% cycle ", "a:", " %}"),
                        List.of("{% tablerow ", "a ", "%}"),
                        List.of("{% render ", "a", " %}"),
                        List.of("<a href=\"", "&#0", "{{ a }}\">"),
                        List.of("<a ", "{{a}} ", ">"))
                .map(parts -> named(
                        String.join("…", parts),
                        parts.get(0)
                                + parts.get(1).repeat(250_000 / parts.get(1).length())
                                + parts.get(2)));
        String manyPlaces = "<script>{% for i in a %}" + "{% if a %}`${ {% endif %}";
        return Stream.concat(
                repeated,
                Stream.of(
                        named("a loop that keeps moving", manyPlaces + "{{a}}".repeat(50_000) + "{% endfor %}"),
                        named("many blocks", numbered(8000, i -> "{%block b" + i + "%}{%endblock%}"))));
    }

    @ParameterizedTest
    @MethodSource("largeSources")
    void parsingAndPlanningAreLinear(String source) {
        for (Syntax syntax : List.of(Syntax.STRICT2, Syntax.LAX)) {
            Liquid liquid =
                    untrusted(Map.of()).syntax(syntax).escaping(Escaping.HTML).build();

            Duration used = processorTimeOf(() -> {
                try {
                    liquid.parse(source);
                } catch (LiquidException refused) {
                    assertThat(refused.line()).isPositive();
                }
            });

            assertThat(used).as(syntax.name()).isLessThan(Duration.ofSeconds(3));
        }
    }

    @Test
    void liqpsParenthesesDoNotMultiplyTheWork() {
        Liquid liquid = untrusted(Map.of()).flavor(Flavor.LIQP).build();
        String source = "{{ " + "(".repeat(95) + "a" + "[0]".repeat(80_000) + ")".repeat(95) + " }}";

        assertThat(processorTimeOf(() -> assertHits(NESTING, () -> liquid.parse(source))))
                .isLessThan(Duration.ofSeconds(2));
    }

    @Test
    void planningAPartialCountsAgainstTheDeadline() {
        Liquid liquid = Liquid.builder()
                .limits(BRIEF.withTime(Duration.ofMillis(1)))
                .escaping(Escaping.HTML)
                .loader(TemplateLoader.of(Map.of("long", "<b></b>".repeat(35_000))))
                .build();
        liquid.template("long");
        Template page = liquid.parse(numbered(12, i -> "<script>" + "`${ ".repeat(i) + "{% render 'long' %}</script>"));

        assertHits(TIME, () -> page.render(null));
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsTheRenderAndStaysSet(OnError mode) throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        Template template = Liquid.builder()
                .limits(Limits.defaults().withSteps(Long.MAX_VALUE))
                .onError(mode)
                .filter("signal", input -> {
                    running.countDown();
                    return input;
                })
                .build()
                .parse("{{ 1 | signal }}{% for i in (1..99999999999) %}{% endfor %}");
        FutureTask<Boolean> render = new FutureTask<>(() -> {
            assertHits(INTERRUPTED, () -> template.render(null));
            return Thread.currentThread().isInterrupted();
        });
        Thread thread = new Thread(render);

        thread.start();
        running.await();
        thread.interrupt();

        assertThat(render.get()).isTrue();
    }
}
