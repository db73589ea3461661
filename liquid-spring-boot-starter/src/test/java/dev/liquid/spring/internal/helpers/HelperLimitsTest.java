package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.Liquid;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import dev.liquid.spring.mail.LiquidEmails;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** Short untrusted templates that make a helper multiply its arguments. They run in a heap of 256 MiB. */
@Tag("small-heap")
@Timeout(60)
class HelperLimitsTest {
    /** {@code big} has 2 MiB, and {@code many} is a long list. {@code LONG} stands for a name of 100 KB. */
    private static final String VALUES = doubled("big", "'", 21)
            + doubled("variables", "/:a", 19)
            + doubled("pairs", "a&", 20)
            + doubled("folders", "a/", 20)
            + doubled("digits", "9", 21)
            + "{% assign many = (1..400000) %}";

    private static String doubled(String variable, String text, int times) {
        return "{% assign V = \"T\" %}{% for i in (1..N) %}{% assign V = V | append: V %}{% endfor %}"
                .replace("N", Integer.toString(times))
                .replace("V", variable)
                .replace("T", text);
    }

    private static Liquid.Builder engine() {
        StaticApplicationContext context = Fixture.context();
        context.getStaticMessageSource().addMessage("often_html", Locale.ENGLISH, "{0}".repeat(200));
        context.getStaticMessageSource().addMessage("often", Locale.ENGLISH, "{0}".repeat(200));
        context.getBeanFactory().registerSingleton("mvcResourceUrlProvider", new ResourceUrlProvider());
        // With more time, so that it is not the clock that saves the heap.
        return Fixture.builder(context)
                .escaping(Escaping.HTML)
                .untrusted()
                .limits(Limits.untrusted().withTime(Duration.ofSeconds(5)));
    }

    private static String render(String source) {
        try {
            return Fixture.view(
                    engine().build(),
                    VALUES + source.replace("LONG", "k".repeat(100_000)),
                    Fixture.request("/"),
                    Map.of("order", Map.of("size", "S")));
        } catch (OutOfMemoryError e) {
            throw new AssertionError("The heap ran out", e);
        }
    }

    @Test
    void theValuesThemselvesAreWithinTheLimits() {
        assertThat(render("{{ big | size }}")).isEqualTo("2097152");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ variables | url: a: big }}",
                "{{ variables | full_url: a: digits }}",
                "{{ '/' | url: LONG: many }}",
                "{{ '/' | url: a: (1..400000), b: (1..400000) }}",
                "{% assign link = '/?' | append: pairs %}{{ link | url: b: 1 }}",
                "{% assign link = '/?' | append: digits | append: '=1' %}{{ link | url: b: digits }}",
                "{{ big | url }}",
                "{{ big | asset_url }}",
                "{{ 'often' | t: big }}",
                "{{ 'often_html' | t: big }}",
                "{{ digits | money }}",
                "{{ digits | number }}",
                "{% form big %}{% endform %}",
                "{% form '/', title: big %}{% endform %}",
                "{% form '/', model: 'order' %}{% field 'size', options: many, option_label: digits %}{% endform %}",
                "{% form '/', model: 'order' %}{% field 'size', options: many, labels: big %}{% endform %}",
                "{% form '/', model: 'order' %}{% field 'size', type: 'radio', options: (1..999), id: big %}{% endform %}",
                "{% form '/', model: 'order' %}{% for i in (1..999999) %}{% assign n = 'f' | append: i %}"
                        + "{{ form.fields[n].value }}{% endfor %}{% endform %}",
                "{% form '/', model: 'order' %}{% for i in (1..999) %}{% assign n = digits | append: i %}"
                        + "{{ form.fields[n].value }}{% endfor %}{% endform %}",
            })
    void aHelperEndsWithALimitError(String source) {
        assertThatExceptionOfType(LimitExceededException.class).isThrownBy(() -> render(source));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ folders | asset_url | size }}",
                "{{ big | t: default: many | size }}",
                "{{ 1 | money: big }}{{ 1 | number: style: big }}",
                "{{ 'now' | local_date: digits }}",
                "{{ digits | local_time }}",
                "{{ request.user.has_role[big] }}{{ request.params[big] }}",
                "{% form '/', model: 'order' %}{% field_errors folders %}{% endform %}",
                "{% form '/', model: 'order' %}{% for i in (1..200) %}{% assign n = digits | append: i %}"
                        + "{% capture c %}{% field 'size', type: 'radio', options: (1..1), id: n %}{% endcapture %}"
                        + "{% endfor %}{% endform %}",
            })
    void aHelperGivesItsAnswerOrAnErrorWithinTheHeap(String source) {
        try {
            assertThat(render(source)).hasSizeLessThan(100);
        } catch (LiquidException refused) {
            assertThat(refused.line()).isEqualTo(1);
        }
    }

    @Test
    void otherSpellingsOfAnAssetDoNotFillSpringsCache() {
        assertThat(List.of("/site.css", "/././site.css", "//site.css", "/%73ite.css"))
                .allSatisfy(path -> assertThat(Assets.plainSpelling(path)).contains("/site.css"));
        assertThat(List.of("/site.css;1", "/site.css/", "/%2573ite.css", "/" + "a/".repeat(999)))
                .allSatisfy(path -> assertThat(Assets.plainSpelling(path)).isEmpty());
    }

    @Test
    void theTextOfAnEmailIsNotMadeFromEndlessMarkup() {
        String attributes = IntStream.range(0, 400).mapToObj(i -> " a" + i).collect(Collectors.joining());
        // A parser opens all unclosed formatting elements again in each paragraph.
        String unclosed = IntStream.range(0, 12)
                .mapToObj(i -> "<b id=" + i + attributes + ">")
                .collect(Collectors.joining());
        for (String body : List.of(
                "{% for i in (1..600000) %}<i><a>{% endfor %}",
                "<p>" + unclosed + "{% for i in (1..40000) %}<p>x{% endfor %}")) {
            Liquid liquid = engine().loader(
                            TemplateLoader.of(Map.of("mail", "{% block subject %}Hi{% endblock %}" + body)))
                    .build();

            assertThatExceptionOfType(LimitExceededException.class)
                    .isThrownBy(() -> new LiquidEmails(liquid).render("mail", null, Locale.ENGLISH))
                    .withMessageContaining("mail.txt");
        }
    }
}
