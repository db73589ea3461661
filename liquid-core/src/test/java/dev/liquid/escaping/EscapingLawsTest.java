package dev.liquid.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeCss;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.SafeJson;
import dev.liquid.extensions.SafeUrl;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EscapingLawsTest {
    private static final Map<String, Object> MODEL = Map.of(
            "name", "O'Neil & <Co>",
            "html", SafeHtml.of("<b\ntitle=\"a b\">&amp;</b>"),
            "css", SafeCss.of("a: b; c: '</style>'"),
            "url", SafeUrl.of("javascript:go(\"a\")"),
            "json", SafeJson.of("{\"a\":\"</script>\"}"),
            "list", List.of(1, "a"),
            "three", 3);

    private static final Map<String, String> PARTIALS = Map.of(
            "show", "{{ value }}",
            "opens", "<a href=\"",
            "quote", "it's",
            "wrapped", "{% layout 'frame' %}<i>{{ v }}</i>",
            "frame", "<b>{{ content_for_layout }}</b>",
            "captures", "{% capture c %}{{ content_for_layout }}{% endcapture %}{{ c }}<script>'{{ c }}'</script>",
            "scripted", "<script>{% block b %}{% endblock %}</script>{{ content_for_layout }}");

    record Case(String id, String template, Map<String, Object> data, String output) {}

    public static final class Filters {
        @LiquidFilter
        public SafeHtml vouch(String text) {
            return SafeHtml.of("<q>" + text + "</q>");
        }

        @LiquidFilter
        public String kind(Object value) {
            return value instanceof SafeHtml safe
                    ? "markup of " + safe.plainText()
                    : value.getClass().getSimpleName();
        }

        @LiquidFilter
        public SafeHtml link(Object address, RenderContext context) {
            return context.markup(List.of("<a href=\"", "\">", "</a>"), List.of(address, address));
        }

        @LiquidFilter
        public SafeHtml escaped(String text) {
            return SafeHtml.of("<p title=\"")
                    .append(text)
                    .append(SafeHtml.of("\">"))
                    .append(text);
        }
    }

    private static Liquid.Builder engine() {
        return Liquid.builder()
                .escaping(Escaping.AUTO)
                .loader(TemplateLoader.of(PARTIALS))
                .filters(new Filters())
                .tag(Tag.simple("say", tag -> {
                    Expression value = tag.expression();
                    return context -> context.print(context.evaluate(value));
                }));
    }

    private static RenderResult render(Liquid.Builder engine, String name, String source, String v) {
        Map<String, Object> model = new HashMap<>(MODEL);
        model.put("v", v);
        return engine.build().parse(source, name).render(model, RenderOptions.defaults());
    }

    private static String read(String resource) throws IOException {
        try (InputStream in = EscapingLawsTest.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @TestFactory
    Stream<DynamicTest> faultsSeenInRealThemes() throws IOException {
        List<Case> cases = new ObjectMapper()
                .readerFor(Case.class)
                .<Case>readValues(read("/escaping.jsonl"))
                .readAll();
        Liquid liquid = Liquid.builder().escaping(Escaping.HTML).build();
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(
                        each.id,
                        () -> assertThat(liquid.parse(each.template).render(each.data))
                                .isEqualTo(each.output)));
    }

    /** A row is the page's name, a template, the value of v and the output. */
    @TestFactory
    Stream<DynamicTest> rows() throws IOException {
        return read("/escaping.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> DynamicTest.dynamicTest(line, () -> {
                    String[] row = line.replace('⏎', '\n').split(" ?¦ ?", -1);
                    assertThat(render(engine(), row[0], row[1], row[2]).text())
                            .as(line)
                            .isEqualTo(row[3]);
                }));
    }

    @Test
    void anApplicationAddsSchemesButNoneThatRunsAScript() {
        String source = "<a href=\"{{ v }}\"><p style=\"a: url({{ v }})\">";

        assertThat(render(engine().urlSchemes("ShopApp"), "page", source, "shopapp://a")
                        .text())
                .isEqualTo("<a href=\"shopapp://a\"><p style=\"a: url(shopapp://a)\">");
        for (String scheme : List.of("JavaScript", "vbscript", "data")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> engine().urlSchemes(scheme))
                    .withMessageContaining("can run a script");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().urlSchemes("shopapp:"))
                .withMessageContaining("without the colon");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '´', textBlock = """
            x <a href="{{ v }}">                             ¦ shopapp://a  ¦ 12 ¦ the scheme 'shopapp' was replaced by about:invalid. To allow it
            <a href="{{ v }}://x">                           ¦ ftp          ¦ 10 ¦ the scheme 'ftp'
            <p style="a: {{ v }}">                           ¦ url(ftp:a)   ¦ 14 ¦ the scheme 'ftp'
            <img srcset="{{ v }}">                           ¦ /a 1x, ftp:b ¦ 14 ¦ the scheme 'ftp'
            {{ v | link }}                                   ¦ ftp:a        ¦ 8  ¦ the scheme 'ftp'
            {% assign a = '<a href="' | append: v %}{{ a }}  ¦ x            ¦ 41 ¦ The markup in this value is shown as text
            """)
    void whatIsRefusedIsListedInTheWarnings(String source, String v, int column, String message) {
        assertThat(render(engine(), "page", source, v).warnings())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.message()).contains(message);
                    assertThat(warning.position().column()).isEqualTo(column);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '´', textBlock = """
            <p {{ v }}="a">                                              ¦ x-text
            <p {{ v }}="a">                                              ¦ v-if
            <p hx-{{ v }}="a">                                           ¦ vals
            <p x-bind:{{ v }}="a">                                       ¦ onclick
            {% capture a %}id="a" {{ v }}{% endcapture %}<p {{ a }}>     ¦ a onclick=b
            {% assign a = 'id="a" onclick' %}<p {{ a }}="{{ v }}">       ¦ a
            {% assign a = 'id="a">' %}<p {{ a }}>                        ¦ a
            {% capture a %}<p {{ v }}>{% endcapture %}{{ a | raw }}      ¦ a onclick=b
            """)
    void aNameThatCouldHoldCodeIsAnError(String source, String v) {
        assertThatThrownBy(() -> render(engine(), "page", source, v)).isInstanceOf(LiquidRenderException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '´', textBlock = """
            {% render 'opens' %}                                       ¦ page:1:1  ¦ ends in a URL attribute
            <script>{% include 'quote' %}</script>                     ¦ page:1:9  ¦ What 'quote' prints
            <p {{ 'onclick' }}="a">                                    ¦ page:1:4  ¦ cannot be printed in an attribute name
            {% block b %}<script>{% endblock %}                        ¦ page:1:1  ¦ ends in a <script> element
            {% layout 'scripted' %}{% block b %}'{% endblock %}        ¦ page:1:24 ¦ starts in a <script> element
            {% layout 'frame' %}<p title="                             ¦ frame:1:4 ¦ What the page prints
            """)
    void anInspectionFindsWhatIsSureToFail(String source, String position, String message) {
        Liquid liquid = engine().build();
        List<Problem> errors = liquid.parse(source, "page").inspect().errors();

        assertThat(errors).singleElement().satisfies(error -> {
            assertThat(error.position()).hasToString(position);
            assertThatThrownBy(() -> liquid.parse(source, "page").render(Map.of()))
                    .hasMessageContaining(error.message());
        });
        assertThat(errors.get(0).message()).contains(message);
        assertThat(liquid.parse(source, "page.txt").inspect().errors()).isEmpty();
    }

    @Test
    void anInspectionAcceptsWhatOnlyACaptureLeavesOpen() {
        String source =
                "{% capture c %}{% render 'opens' %}\">{% endcapture %}{{ c }}<p {{ 'id=\"a\"' }}>{% render 'quote' %}";

        assertThat(engine().build().parse(source).inspect().errors()).isEmpty();
    }
}
