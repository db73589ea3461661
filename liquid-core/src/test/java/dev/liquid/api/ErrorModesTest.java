package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.rows;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Problem;
import dev.liquid.errors.TemplateNotFoundException;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Syntax;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorModesTest {
    record User(String nickname) {}

    private static final String TWO_FAULTS = "a{{ 1 | divided_by: 0 }}b\n{% render 'gone' %}c";
    private static final Map<String, Object> MODEL =
            model("nothing", null, "h", model("nothing", null), "u", new User(null));

    private static RenderResult renderIn(OnError mode, String source) {
        return withTemplates("broken", "{% nope %}", "jump", "x{% break %}y")
                .onError(mode)
                .build()
                .parse(source)
                .render(null, RenderOptions.defaults());
    }

    @Test
    void throwEndsAtTheFirstError() {
        assertThat(failureOf(() -> renderIn(OnError.THROW, TWO_FAULTS)))
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageContaining("divided by 0");
    }

    @Test
    void inlinePrintsShopifysMessageAndListsTheErrors() {
        RenderResult result = renderIn(OnError.INLINE, TWO_FAULTS);

        assertThat(result.text())
                .isEqualTo("aLiquid error (line 1): divided by 0b\nLiquid error (line 2): Could not find asset gonec");
        assertThat(result.errors()).extracting(LiquidException::line).containsExactly(1, 2);
    }

    @Test
    void skipPrintsNothingAndListsTheErrors() {
        RenderResult result = renderIn(OnError.SKIP, TWO_FAULTS + "{% include 'broken' %}");

        assertThat(result.text()).isEqualTo("ab\nc");
        assertThat(result.errors())
                .hasExactlyElementsOfTypes(
                        LiquidRenderException.class, TemplateNotFoundException.class, LiquidSyntaxException.class);
    }

    @Test
    void aRenderCanChooseItsOwnMode() {
        Template template = engine().build().parse("a{{ missing }}b");
        RenderOptions options =
                RenderOptions.defaults().withStrictVariables(true).withOnError(OnError.SKIP);

        assertThat(template.render(null, options).errors()).hasSize(1);
        assertThat(template.render(null, RenderOptions.defaults()).errors()).isEmpty();
    }

    @Test
    void anInlineMessageIsEscaped() {
        Liquid liquid =
                withTemplates().escaping(Escaping.HTML).onError(OnError.INLINE).build();

        assertThat(liquid.parse("{% include name %}").render(Map.of("name", "<b>")))
                .endsWith("Could not find asset &lt;b&gt;");
    }

    @Test
    void anUnknownFilterPassesItsInputOnUnlessFiltersAreStrict() {
        String source = "{{ 'a' | nope: 1 | upcase }}";

        assertThat(engine().strictFilters(false).build().parse(source).render(null))
                .isEqualTo("A");
        assertThat(failureOf(() -> render(source, null))).hasMessageContaining("undefined filter nope");
    }

    @TestFactory
    Stream<DynamicTest> strictVariablesAllowNullBareConditionsAndDefault() {
        return outputs(withTemplates("part", "{{ given }}").strictVariables(true), () -> MODEL, """
                [{{ nothing }}{{ h.nothing }}{{ h['nothing'] }}{{ u.nickname }}] => []
                [{% assign a = nil %}{{ a }}{% render 'part', given: nothing %}{% include 'part', given: nil %}] => []
                [{% render 'part' with nothing as given %}{% include 'part' with nothing as given %}] => []
                {% if missing or h.missing.deeper %}{% elsif u.missing %}{% else %}no{% endif %} => no
                {% unless missing %}no{% endunless %} => no
                {{ missing | default: 'd' }}{{ h.missing.deeper | default: 'e' }}{% assign a = missing | default: 'f' %}{{ a }} => def
                """);
    }

    @TestFactory
    Stream<DynamicTest> strictVariablesRefuseTheRest() {
        return failures(engine().strictVariables(true), () -> MODEL, """
                {{ missing }} => 4: undefined variable missing
                {{ h.missing }} => 6: undefined variable missing: a hash has no such member
                {{ u.missing }} => 6: an object has no such member
                {{ nothing.name }} => 12: nil has no such member
                {{ missing | upcase | default: 'd' }} => 4: undefined variable missing
                {{ 1 | default: missing }} => 17: undefined variable missing
                {% if missing == 1 %}{% endif %} => 7: undefined variable missing
                {% for a in missing %}{% endfor %} => 13: undefined variable missing
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"break", "continue"})
    void aJumpOutsideALoopEndsTheTemplateWithAWarning(String tag) {
        RenderResult result = renderIn(OnError.THROW, "a{% " + tag + " %}b");

        assertThat(result.text()).isEqualTo("a");
        assertThat(result.warnings())
                .extracting(Problem::message, problem -> problem.position().column())
                .containsExactly(tuple("'" + tag + "' is outside a loop, so it ends the template.", 2));
    }

    @Test
    void aJumpReachesALoopThroughIncludeButNotThroughRender() {
        RenderResult included = renderIn(OnError.THROW, "{% for i in (1..2) %}{% include 'jump' %}{% endfor %}.");
        RenderResult rendered = renderIn(OnError.THROW, "{% for i in (1..2) %}{% render 'jump' %}{% endfor %}.");

        assertThat(included.text()).isEqualTo("x.");
        assertThat(included.warnings()).isEmpty();
        assertThat(rendered.text()).isEqualTo("xx.");
        assertThat(rendered.warnings()).isNotEmpty();
    }

    @TestFactory
    Stream<DynamicTest> eachSyntaxModeAcceptsItsOwn() {
        return rows(
                """
                {{ a | upcase }} => STRICT LAX STRICT2
                {{ a b }} => LAX
                {% if a && b %}{% endif %} => LAX
                {% case a b %}{% endcase %} => STRICT LAX
                {{ ['a'] }} => STRICT LAX
                {{ a | append: 'b', }} => LAX STRICT2
                {% nope %} =>
                """,
                (source, modes) -> assertThat(Stream.of(Syntax.values())
                                .filter(syntax -> parses(syntax, source))
                                .map(Syntax::name)
                                .collect(Collectors.joining(" ")))
                        .isEqualTo(modes));
    }

    private static boolean parses(Syntax syntax, String source) {
        try {
            engine().syntax(syntax).build().parse(source);
            return true;
        } catch (LiquidSyntaxException refused) {
            return false;
        }
    }

    @Test
    void laxKeepsWhatItForgaveAsWarnings() {
        Template template = engine().syntax(Syntax.LAX).build().parse("{{ 'a' b }}\n{{ 'c' }}\n{{ “d” }}");

        assertThat(template.render(null)).isEqualTo("a\nc\n");
        assertThat(template.warnings())
                .extracting(problem -> problem.position().line())
                .containsExactly(1, 3);
        assertThat(template.warnings().get(1).message()).contains("curly quote");
    }

    @TestFactory
    Stream<DynamicTest> strictWarnsOfMistakesThatShopifyAccepts() {
        return rows(
                """
                {% case a %}{% when “b” %}{% endcase %} => curly quote
                {% if a %}{% else if b %}{% endif %} => 'else' ignores the condition after it. Did you mean 'elsif'?
                """,
                (source, warning) -> assertThat(engine().build().parse(source).warnings())
                        .singleElement()
                        .satisfies(problem -> assertThat(problem.message()).contains(warning)));
    }
}
