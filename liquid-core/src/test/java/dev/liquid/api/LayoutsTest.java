package dev.liquid.api;

import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.rows;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LayoutsTest {
    private static final Map<String, Object> MODEL = model("name", "<Ada>", "base", "base", "list", List.of(1, 2));

    private static Liquid.Builder site() {
        return withTemplates(
                "base",
                "{% assign site = 'S' %}<h1>{% block title %}T{% endblock %}</h1>{{ content_for_layout }}"
                        + "{% block foot %}f{% block legal %}L{% endblock %}{% endblock %}",
                "section",
                "{% layout 'base' %}{% block title %}s{{ block.super }}{% endblock %}({{ content_for_layout }})",
                "plain",
                "{{ heading }}|{{ name }}|{{ content_for_layout | upcase }}",
                "rows",
                "{% for n in list %}{% block row %}{{ n }}{% endblock %}{% endfor %}",
                "split",
                "{% include 'head' %}{% render 'head' %}",
                "head",
                "{% block title %}H{% endblock %}",
                "boxed",
                "{% layout 'box' %}{% block title %}inner{% endblock %}",
                "box",
                "[{% block title %}{% endblock %}]",
                "script",
                "<script>a = \"{% block value %}{% endblock %}\"</script>",
                "circle",
                "{% layout 'circle' %}");
    }

    @TestFactory
    Stream<DynamicTest> aPageFillsItsLayout() {
        return outputs(site(), () -> MODEL, """
                {% layout 'base' %} => <h1>T</h1>fL
                a{% layout 'base' %}b{% block title %}P{% endblock %}c => <h1>P</h1>abcfL
                {% layout 'base' %}{% block title %}{% endblock %}{% block unknown %}x{% endblock %} => <h1></h1>fL
                {% layout 'base' %}{% block title %}{{ block.super }}+{{ block.super | downcase }}{% endblock title %} => <h1>T+t</h1>fL
                {% layout 'base' %}{% block legal %}l{{ block.super }}{% endblock %} => <h1>T</h1>flL
                {% layout 'base' %}{% block foot %}{% block legal %}{{ block.super }}!{% endblock %}F{% endblock %} => <h1>T</h1>L!F
                {% layout 'base' %}{% block foot %}{{ block.super }}F{% endblock %}{% block legal %}l{% endblock %} => <h1>T</h1>flF
                {% layout 'section' %}x => <h1>sT</h1>(x)fL
                {% layout 'section' %}{% block title %}p{{ block.super }}{% endblock %}{% block legal %}l{% endblock %} => <h1>psT</h1>()fl
                {% layout 'base' %}{% block title %}{{ site }}{{ own }}{% endblock %}{% assign own = 1 %} => <h1>S1</h1>fL
                {% layout 'base' %}{% if false %}{% block title %}P{% endblock %}{% endif %} => <h1>T</h1>fL
                {% layout 'plain', heading: 'H' %}x => H|<Ada>|X
                {% layout 'plain' %}{% assign heading = 'A' %} => A|<Ada>|
                {% layout 'rows' %}{% block row %}({{ n }}/{{ forloop.length }}){% endblock %} => (1/2)(2/2)
                {% layout 'split' %}{% block title %}P{% endblock %} => PH
                {% layout 'base' %}{% block title %}P{% endblock %}{% render 'boxed' %}{% include 'boxed' %} => <h1>P</h1>[inner][inner]fL
                {% layout base %} => <h1>T</h1>fL
                {% if false %}{% layout 'base' %}{% endif %}a{% block title %}P{% endblock %} => aP
                {% layout 'base' %}{% layout none %}a => a
                {% layout nothing %}a => a
                a{% block title %}b{{ block.super }}{% endblock %}c => abc
                """);
    }

    @TestFactory
    Stream<DynamicTest> contentIsEscapedOnceAndABlockForThePlaceWhereItPrints() {
        return outputs(site().escaping(Escaping.HTML), () -> MODEL, """
                {% layout 'section' %}<p>{{ name }}</p> => <h1>sT</h1>(<p>&lt;Ada&gt;</p>)fL
                {% layout 'script' %}{% block value %}{{ name }}{% endblock %} => <script>a = "\\u003CAda\\u003E"</script>
                """);
    }

    @TestFactory
    Stream<DynamicTest> mistakes() {
        return failures(site(), () -> MODEL, """
                a {% layout 'bsae' %} => 3: The template 'bsae' was not found. Did you mean 'base'?
                {% layout list %} => 1: The name of a layout must be a string, but is an array
                {% layout 'circle' %} => 1: Nesting too deep
                {% block a %}{% endblock %}{% block a %}{% endblock %} => 28: The block 'a' is also defined on line 1
                {% block a %}{% endblock %}{% layout 'base' %} => 28: 'layout' must stand before the first block
                {% block %}{% endblock %} => 10: The form is {% block name %}
                {% layout 'base' %}{% block title %}{{ 1 | modulo: 0 }}{% endblock %} => 44: divided by 0
                """);
    }

    @TestFactory
    Stream<DynamicTest> oneBlockRendersAlone() {
        Liquid liquid = site().build();
        return rows(
                """
                a{% block title %}{{ name }}{% endblock %}{{ 1 | modulo: 0 }} => <Ada>
                {% assign a = 1 %}{% capture b %}2{% endcapture %}{% block title %}{{ a }}{{ b }}{% endblock %}{% assign a = 3 %} => 12
                {% if name %}⏎{% assign a = 1 %}⏎{% endif %}{% block title %}{{ a }}{% endblock %} => 1
                {% if false %}{% block outer %}o{% block title %}t{% endblock %}{% endblock %}{% endif %} => t
                {% layout 'section' %}x{% block title %}{{ site }}{{ block.super }}{% endblock %} => SsT
                {% layout 'section' %}x => sT
                """,
                (source, output) -> assertThat(
                                liquid.parse(source).block("title").render(MODEL))
                        .isEqualTo(output));
    }

    @Test
    void aFragmentOfALayoutHasThePagesInnerBlocks() {
        Template page = site().build().parse("{% layout 'base' %}{% block legal %}l{% endblock %}");

        assertThat(page.block("foot").render(null)).isEqualTo("fl");
        assertThat(page.render(null)).isEqualTo("<h1>T</h1>fl");
    }

    @Test
    void aMailsSubjectIsABlockThatItsLayoutDoesNotPrint() {
        Template mail = site().escaping(Escaping.AUTO)
                .build()
                .parse(
                        "{% layout 'box' %}{% block title %}{{ name }}{% endblock %}{% block subject %}Hi {{ name }}{% endblock %}");
        RenderOptions asText = RenderOptions.defaults().withEscaping(Escaping.NONE);

        assertThat(mail.blockNames()).containsExactly("subject", "title");
        assertThat(mail.block("subject").render(MODEL, asText).text()).isEqualTo("Hi <Ada>");
        assertThat(mail.render(MODEL)).isEqualTo("[&lt;Ada&gt;]");
    }

    @ParameterizedTest
    @EnumSource
    void aMissingBlockFailsInEveryModeAndNamesTheOthers(OnError mode) {
        Template fragment = site().onError(mode).build().template("section").block("titel");

        assertThat(failureOf(() -> fragment.render(null)))
                .hasMessageContaining(
                        "There is no block 'titel' in 'section'. Did you mean 'title'? Its blocks are foot, legal, title.");
    }
}
