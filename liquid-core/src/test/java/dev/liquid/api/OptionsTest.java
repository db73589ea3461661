package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.extensions.DateParser;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Whitespace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The builder's and the render's options, and the ways to get a render's output. */
class OptionsTest {
    private static final RenderOptions DEFAULTS = RenderOptions.defaults();

    @Test
    void allWaysToRenderGiveTheSameText() {
        Template template = engine().build().parse("{% for i in (1..20000) %}ü{{ face }}{% endfor %}");
        Map<String, Object> model = Map.of("face", "😀");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter characters = new StringWriter();

        template.renderTo(model, bytes);
        RenderResult streamed = template.renderTo(model, DEFAULTS, characters);

        assertThat(List.of(template.render(model), bytes.toString(StandardCharsets.UTF_8), characters.toString()))
                .containsOnly("ü😀".repeat(20000));
        assertThat(streamed.text()).isEmpty();
    }

    @Test
    void bufferingWritesNothingOfAFailedRender() {
        Template template = engine().build().parse("{% for i in (1..99999) %}text{% endfor %}{{ 1 | modulo: 0 }}");
        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        ByteArrayOutputStream buffered = new ByteArrayOutputStream();

        failureOf(() -> template.renderTo(null, streamed));
        failureOf(() -> template.renderTo(null, DEFAULTS.withBuffering(true), buffered));

        assertThat(streamed.size()).isPositive();
        assertThat(buffered.size()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aFailingStreamEndsTheRenderInEveryMode(OnError mode) throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        assertThat(failureOf(() -> engine().onError(mode).build().parse("a").renderTo(null, closed)))
                .isInstanceOf(LiquidRenderException.class)
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    void theResultHasTheAssignedVariables() {
        Template template = withTemplates("shared", "{% assign c = (1..2) %}", "own", "{% assign d = 1 %}")
                .build()
                .parse("{% assign a = 1 %}{% assign a = nil %}{% capture b %}{{ x }}!{% endcapture %}"
                        + "{% include 'shared' %}{% render 'own' %}{% for i in c %}{% endfor %}");

        assertThat(template.render(Map.of("x", "y"), DEFAULTS).assigned())
                .isEqualTo(model("a", null, "b", "y!", "c", List.of(1L, 2L)));
    }

    @Test
    void theModelHidesTheRendersGlobalsWhichHideTheEngines() {
        Template template = withTemplates("part", "{{ a }}{{ b }}{{ c }}")
                .globals(Map.of("a", "e", "b", "e", "c", "e"))
                .build()
                .parse("{% include 'part' %} {% render 'part' %}");

        assertThat(template.render(Map.of("a", "m"), DEFAULTS.withGlobals(Map.of("a", "r", "b", "r")))
                        .text())
                .isEqualTo("mre rre");
    }

    @Test
    void anEngineDoesNotChangeWithItsBuilder() {
        Map<String, Object> globals = model("a", 1);
        Liquid.Builder builder = engine().globals(globals);
        Liquid first = builder.build();

        globals.put("a", 2);
        builder.globals(Map.of("a", 3)).withoutFilter("plus");

        assertThat(first.parse("{{ a | plus: 0 }}").render(null)).isEqualTo("1");
        assertThat(first.toBuilder().build().parse("{{ a }}").render(null)).isEqualTo("1");
    }

    @Test
    void dateSpeaksTheEnginesLanguageWhateverTheReaders() {
        Template template = engine().locale(Locale.GERMAN).build().parse("{{ 'now' | date: '%A, %B' }}");

        assertThat(template.render(null, DEFAULTS.withLocale(Locale.FRENCH)).text())
                .isEqualTo("Freitag, März");
    }

    @TestFactory
    Stream<DynamicTest> dateParsersComeBeforeTheBuiltInSpellings() {
        Liquid.Builder builder = engine().dateParser(
                        DateParser.of(DateTimeFormatter.ofPattern("MM/dd/uuuu[ HH:mm][ XXX]", Locale.ROOT)))
                .dateParser((text, zone) -> Optional.of(
                        LocalDate.parse(text, DateTimeFormatter.ISO_WEEK_DATE).atStartOfDay(zone)));
        return outputs(builder, Map::of, """
                {{ '02/03/2024' | date: '%F %R %z' }} => 2024-02-03 00:00 +0000
                {{ '02/03/2024 10:15 +02:00' | date: '%F %R %z' }} => 2024-02-03 10:15 +0200
                {{ '2024-W10-1' | date: '%F' }} => 2024-03-04
                {{ 'March 5, 2024' | date: '%F' }} {{ 'now' | date: '%F' }} {{ 'no date' | date: '%F' }} => 2024-03-05 2024-03-01 no date
                """);
    }

    @Test
    void aBugInADateParserIsTheCause() {
        RuntimeException bug = new IllegalStateException("bug");
        Liquid liquid = engine().dateParser((text, zone) -> {
                    throw bug;
                })
                .build();

        assertThat(failureOf(() -> liquid.parse("{{ 'a' | date: '%F' }}").render(null)))
                .hasMessageContaining(":1:10: The date parser failed")
                .hasCause(bug);
    }

    @TestFactory
    Stream<DynamicTest> linesWithOnlySilentTagsCanBeDropped() {
        return outputs(withTemplates("p", "P").whitespace(Whitespace.DROP_SILENT_LINES), Map::of, """
                <ul>⏎  {% for i in (1..2) %}⏎  <li>{{ i }}⏎  {% endfor %}⏎</ul> => <ul>⏎  <li>1⏎  <li>2⏎</ul>
                a⏎ {% assign x = 1 %} {% assign y = 2 %} ⏎⏎b => a⏎⏎b
                {% if false %}⏎a⏎{% else %}⏎b⏎{% endif %} => b⏎
                {% case 1 %}⏎  {% when 1 %}⏎  a⏎{% endcase %}⏎b =>   a⏎b
                a⏎  {% comment %}⏎x⏎  {% endcomment %}⏎{% # note %}⏎b => a⏎b
                a⏎  {% liquid⏎assign x = 1⏎%}⏎b => a⏎b
                a⏎  {% liquid⏎echo 1⏎%}⏎b => a⏎  1⏎b
                a⏎  {% liquid echo 1 %}⏎b => a⏎  1⏎b
                {% capture c %}⏎x⏎{% endcapture %}⏎[{{ c }}] => [x⏎]
                a {% assign x = 1 %}⏎b => a ⏎b
                a⏎ {{ nothing }}⏎ {% render 'p' %}⏎ {% cycle 1 %}⏎b => a⏎ ⏎ P⏎ 1⏎b
                a⏎{% raw %}x{% endraw %}⏎b => a⏎x⏎b
                """);
    }

    @Test
    void aDroppedLineTakesItsCrlfAlong() {
        Liquid liquid = engine().whitespace(Whitespace.DROP_SILENT_LINES).build();

        assertThat(liquid.parse("a\r\n\t{% if true %}\r\nb\r\n{% endif %}\r\nc").render(null))
                .isEqualTo("a\r\nb\r\nc");
    }

    @TestFactory
    Stream<DynamicTest> allSpaceAroundTagsCanBeTrimmed() {
        return outputs(engine().whitespace(Whitespace.TRIM_AROUND_TAGS), Map::of, """
                a b ⏎ {% if true %} ⏎ c d {% endif %} ⏎ e => a bc de
                a {{ ' b ' }} {{ 1 }} c => a b 1c
                """);
    }
}
