package dev.liquid.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markup that a script gets as a string is as safe as if the page had printed it. */
class InnerMarkupTest {
    private static final Liquid LIQUID =
            Liquid.builder().escaping(Escaping.HTML).build();

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            <a href="X">          → c | replace: 'X', a   → javascript:zq → <a href="about:invalid">
            <a title="X">         → c | replace: 'X', a   → " onzq="      → <a title="&quot; onzq=&quot;">
            <b>X</b>              → c | replace: 'X', a   → <zq           → <b>&lt;zq</b>
            <img src="/{{ a }}/b"> → c | remove: 'X'      → X             → <img src="/./b">
            <img src="/{{ a }}/b"> → 'X' | replace: 'X', c → \\1         → <img src="/./b">
            <img src="/{{ a }}/b"> → 'X' | replace: 'X', c → \\'         → <img src="/./b">
            """)
    void whatAFilterPutsInOrTakesOutCounts(String markup, String value, String a, String expected) throws IOException {
        String source = "{% capture c %}" + markup + "{% endcapture %}{% assign c = " + value + " %}";
        assertThat(LIQUID.parse(source + "{{ c }}").render(Map.of("a", a))).isEqualTo(expected);
        String page = LIQUID.parse(source + "<script>{{ c | json }}</script>").render(Map.of("a", a));
        assertThat(new ObjectMapper().readValue(page.substring("<script>".length()), String.class))
                .isEqualTo(expected);
    }

    @Test
    void aBackslashInDataDoesNotTakeAwayTheAuthorsQuote() {
        String source = "{% capture c %}<p id='{{ a }}'><p title='{{ b }}'>{% endcapture %}{{ 'X' | replace: 'X', c }}";
        RenderResult page = LIQUID.parse(source).render(Map.of("a", "\\", "b", "zq"), RenderOptions.defaults());
        assertThat(page.text()).isEqualTo("&lt;p id=&#39;&gt;&lt;p title=&#39;zq&#39;&gt;");
    }

    @Test
    void markupWhoseDataIsNotValidWhereItLandsShowsAsText() {
        String source = "{% capture c %}<b {{ a }}>{% endcapture %}<script>{{ c | json }}</script>";
        assertThat(LIQUID.parse(source).render(Map.of("a", "onclick=zq(1)")))
                .isEqualTo("<script>\"\\u0026lt;b onclick=zq(1)\\u003E\"</script>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            <b onclick="f({{ a }} / 2, {{ b | json }})">é</b> → §§     → /);zq(1);//  → zq(1)
            <b onclick="f({{ a }} / 2, {{ b | json }})">é</b> → typeof → /);zq(1);//  → zq(1)
            <b onclick="f(9/{{ a }}*2, {{ b | json }})">é</b> → §§     → */1);zq(1)// → zq(1)
            é<a href="{{ a }}{{ b }}">é</a>                   → java   → script:zq(1) → javascript:
            é<a href="{{ a }}:{{ b }}">é</a>                  → javascript → zq(1)    → javascript:
            é<a href="{{ a }}v{{ a }}{{ b }}">é</a>           → §§     → bscript:zq(1) → vbscript:
            <img src="/{{ a }}/{{ b }}">                      → §§     → example.com  → //example
            {% capture q %}" id="{{ b }}{% endcapture %}<b title="{{ q }}"> → §§ → zq → id="zq
            <b title={{ a }} id="{{ b }}">é</b>               → §§     → x onclick=zq → title= id
            """)
    void theTextAfterAValueCounts(String markup, String a, String b, String harm) throws IOException {
        Map<String, String> model = Map.of("a", a, "b", b);
        String direct = LIQUID.parse(markup).render(model);
        for (String output : List.of("{{ c | json }}", "\"{{ c }}\"")) {
            String page = LIQUID.parse("{% capture c %}" + markup + "{% endcapture %}<script>" + output + "</script>")
                    .render(model);
            String literal = page.substring("<script>".length(), page.length() - "</script>".length());
            assertThat(new ObjectMapper().readValue(literal, String.class))
                    .doesNotContain(harm)
                    .isEqualTo(direct);
        }
    }
}
