package dev.liquid.escaping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidException;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inside svg and math, a browser reads tags in the elements that are raw text in HTML. */
class ForeignContentTest {
    private static final Liquid LIQUID = Liquid.builder()
            .escaping(Escaping.HTML)
            .loader(TemplateLoader.of(Map.of(
                    "opens", "<svg>",
                    "closes", "</svg>",
                    "attributes", " id='a'",
                    "titled", "<title><a id={{ v }}></title>")))
            .build();

    private static String render(String source) {
        return LIQUID.parse(source).render(Map.of("v", "a b=c", "html", SafeHtml.of("<g/>")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<svg><textarea><p title={{ v }}>",
                "<math><xmp><a href=\"{{ v }}\">",
                "<SVG id='{{ v }}'><title><img onerror=\"f('{{ v }}')\"></title></SVG>",
                "<svg{% if v %} hidden{% endif %}><title><a {{ v }}>",
                "<svg><title><script>f(`{{ v }}`)</script></title></svg>",
                "<svg><style><p title={{ v }}>",
                "<svg><script><p title={{ v }}>",
                "<svg><iframe><p title='</iframe>' id=x{{ v }}>",
                "<svg><textarea><!-- {{ v }} --><p title={{ v }}>",
                "<math></svg><title><a id={{ v }}>",
                "<math><script><style><a id='</style>'{{ v }}>",
                "<svg><svg></svg><title><a id={{ v }}>",
                "<svg><foreignObject><p></p></foreignObject><title><a id={{ v }}>",
                "<svg><style><![CDATA[{{ v }}]]></style><title><a id={{ v }}>",
                "<svg><style><![CDATA[{{ v }}]]><a id={{ v }}>",
                "<svg><script><!-- {{ v }} --><a id={{ v }}>",
                "<svg><svg><foreignObject><p></p></foreignObject></svg><title><a id={{ v }}>",
                "<svg><foreignObject><div><math></svg><title><a id={{ v }}>",
                "<svg><foreignObject/><desc/></desc><svg/><title><a id={{ v }}>",
                "<svg><svg><svg><svg><svg><svg></svg></svg></svg></svg></svg><title><a id={{ v }}>",
                "<svg></p><math></svg><title><a id={{ v }}>",
                "<svg id=a/><title><a id={{ v }}>",
                "<svg/ ><title><a id={{ v }}>",
                "<svg{{ attributes }}><title><a id={{ v }}>",
                "<svg{% render 'attributes' %}><title><a id={{ v }}>",
                "{% for i in (1..2) %}<svg>{% endfor %}<title><a id={{ v }}>",
                "<svg>{% render 'titled', v: v %}</svg>"
            })
    void refusesAnOutputThatABrowserFindsInATag(String source) {
        assertThatThrownBy(() -> render(source))
                .isInstanceOf(LiquidException.class)
                .hasMessageContaining("Inside <svg> or <math> a browser reads the tags");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            <svg><title>{{ v }}</title>{{ html }}</svg> → <svg><title>a b=c</title><g/></svg>
            <svg><title><tspan id='t'>{{ v }}</tspan></title></svg> → <svg><title><tspan id='t'>a b=c</tspan></title></svg>
            <svg><script>i < n && f('{{ v }}')</script></svg> → <svg><script>i < n && f('a b\\u003Dc')</script></svg>
            <svg><script><![CDATA[{{ 1 }}; i<n && {{ 2 }}]]></script></svg> → <svg><script><![CDATA[1; i<n && 2]]></script></svg>
            <svg></svg><textarea><p id={{ v }}></textarea> → <svg></svg><textarea><p id=a b=c></textarea>
            <svg><div><textarea><p id={{ v }}></textarea> → <svg><div><textarea><p id=a b=c></textarea>
            {% render 'opens' %}{{ html }}{% render 'closes' %} → <svg><g/></svg>
            <svg>{% render 'closes' %}{{ html }} → <svg></svg><g/>
            {% capture c %}<svg id="{{ v }}">{% endcapture %}{{ c }}{{ '</svg>' }} → <svg id="a b=c"></svg>
            {% capture c %}<xmp><p id={{ v }}></xmp>{% endcapture %}<svg>{{ c }} → <svg>&lt;xmp&gt;&lt;p id=a b=c&gt;&lt;/xmp&gt;
            """)
    void printsWhatIsSafeInBothReadings(String source, String page) {
        assertThat(render(source)).isEqualTo(page);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<svg/>",
                "<math/>",
                "<div><svg id=\"chart\" /></div>",
                "<svg id='{{ 1 }}'{% if v %} hidden{% endif %}/>",
                "<svg{{ attributes }}/>",
                "<svg{% render 'attributes' %}><g/></svg>",
                "{% capture a %} id='a'{% endcapture %}<svg{{ a }}></svg>",
                "<svg><svg x=\"1\"/></svg>",
                "<svg><svg><foreignObject><p><svg/></p></foreignObject></svg></svg>",
                "<math><mi>x</mi><mtext><b>y</b></mtext></math>",
                "{% for i in (1..2) %}<svg/><math/>{% endfor %}"
            })
    void leavesThePageAloneOnceItHasEnded(String drawing) {
        String rest = "<script>for(let i=0;i<n;i++){f({{ 3 }})}</script><textarea><a href='{{ 4 }}'></textarea>";
        for (String source :
                List.of(drawing + rest, "{% capture c %}" + rest + "{% endcapture %}" + drawing + "{{ c }}")) {
            String unescaped = LIQUID.parse(source)
                    .render(Map.of("v", true), RenderOptions.defaults().withEscaping(Escaping.NONE))
                    .text();
            assertThat(render(source)).isEqualTo(unescaped).contains("f(3)");
        }
    }

    @Test
    void saysHowToEndAnSvgThatMayStillBeOpen() {
        assertThatThrownBy(() -> render("<svg>{% render 'closes' %}<script>i<n && f({{ 1 }})</script>"))
                .hasMessageContaining("close it in the file and branch that open it")
                .hasMessageNotContaining("| raw");
    }

    @Test
    void neverRefusesFinishedMarkup() {
        Map<String, Object> model = Map.of("v", SafeHtml.of("<svg><title><![CDATA[a&#123;b]]></title></svg>"));
        assertThat(LIQUID.parse("{{ v }}").render(model)).isEqualTo("<svg><title><![CDATA[a&#123;b]]></title></svg>");
    }

    @Test
    void dataAddsNoHandlerToRandomMarkup() {
        List<String> scraps =
                List.of(("<svg>|<svg>|<svg/>|<math>|</svg>|<title>|</title>|<textarea>|</textarea>|<style>|</style>"
                                + "|<script>|</script>|<foreignObject>|</foreignObject>|<g>|<p>|<a id=|<a id=|<a id='|'|>|{{ v }}|{{ v }}")
                        .split("\\|"));
        Random random = new Random(1);
        int rendered = 0;
        for (int i = 0; i < 20_000; i++) {
            String source =
                    random.ints(7, 0, scraps.size()).mapToObj(scraps::get).collect(joining()) + "{{ v }}>";
            String page;
            try {
                page = LIQUID.parse(source).render(Map.of("v", "a onzq=1"));
            } catch (LiquidException refused) {
                continue;
            }
            rendered++;
            assertThat(Jsoup.parse(page).select("[^onzq]")).as(source).isEmpty();
        }
        assertThat(rendered).isGreaterThan(10_000);
    }
}
