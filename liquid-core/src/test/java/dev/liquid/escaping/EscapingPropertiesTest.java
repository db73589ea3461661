package dev.liquid.escaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EscapingPropertiesTest {
    private static final int SEEDS = Integer.getInteger("escaping.seeds", 1500);

    private static RenderResult render(Template template, Map<String, Object> model, Escaping escaping) {
        return template.render(model, RenderOptions.defaults().withEscaping(escaping));
    }

    @Test
    void plainDataGivesTheSameBytes() {
        Map<String, Object> model = Map.of("a", "Alpha1", "b", "beta");
        for (int seed = 0; seed < SEEDS; seed++) {
            Template template = HostilePages.LIQUID.parse(MarkupTemplates.orderly(new Random(seed)::nextInt));
            RenderResult escaped = render(template, model, Escaping.HTML);

            assertThat(escaped.text()).as(template.source()).isEqualTo(template.render(model));
            assertThat(escaped.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hostileDataAddsNothing(boolean orderly) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(HostilePages.run(new Random(seed)::nextInt, orderly, Escaping.HTML))
                    .as("seed " + seed)
                    .isEmpty();
        }
    }

    @Test
    void hostileDataAddsNothingToMarkupThatAScriptGets() throws IOException {
        int harmed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(HostilePages.runAsJson(new Random(seed)::nextInt, Escaping.HTML))
                    .as("seed " + seed)
                    .isEmpty();
            harmed += HostilePages.runAsJson(new Random(seed)::nextInt, Escaping.NONE)
                    .size();
        }
        assertThat(harmed).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "the element",
                "the attribute",
                "the script",
                "the style",
                "the address",
                "the host",
                "an expression"
            })
    void withoutEscapingTheSameDataDoesAdd(String kind) {
        assertThat(IntStream.range(0, 20_000)
                        .anyMatch(seed -> HostilePages.run(new Random(seed)::nextInt, true, Escaping.NONE).stream()
                                .anyMatch(found -> found.startsWith(kind))))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "XML", "CSV", "JSON"})
    void whatATemplateComputesIsTheSame(Escaping escaping) {
        Map<String, Object> model = Map.of("a", "O'Neil & <b>\"1\"\r\n", "b", "ß\\0 q 😀", "n", 7);
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            // An application's filter gets a capture as escaped markup, and one replacement outgrows the limit.
            String body = MarkupTemplates.disorderly(new Random(seed)::nextInt)
                    .replaceAll(" \\| (wrap|same|replace: '1', '\\\\0\\\\`')", "");
            Template template = HostilePages.LIQUID.parse(
                    "{% capture all %}." + body + "{% endcapture %}{{ all | base64_url_safe_encode | raw }}");

            assertThat(render(template, model, escaping).text().replace("\"", ""))
                    .as(body)
                    .isEqualTo(template.render(model));
        }
    }

    @Test
    void aFilterDoesNotGetAnOpenCommentAsSafeHtml() {
        Template template = HostilePages.LIQUID.parse("{% capture c %}<!--[if mso]>a{% endcapture %}{{ c | wrap }}");
        assertThat(render(template, Map.of(), Escaping.HTML).text()).isEqualTo("<i>&lt;!--[if mso]&gt;a</i>");
    }

    @ParameterizedTest
    @EnumSource(names = {"SKIP", "INLINE"})
    void aTagWhoseNameFailsEndsTheRender(OnError onError) {
        RenderOptions options =
                RenderOptions.defaults().withEscaping(Escaping.HTML).withOnError(onError);
        for (String name : List.of(
                "{{ a }}", "{% if b %}{% else %}{{ b }}{% endif %}{{ a }}", "{% if 1 < a %}p{% else %}b{% endif %}")) {
            Template template = HostilePages.LIQUID.parse("<" + name + " title='<style>'>{{ b }}");
            assertThatThrownBy(() -> template.render(Map.of("a", "a b", "b", "p{x:y}"), options))
                    .as(name)
                    .isInstanceOf(LiquidRenderException.class);
        }
    }

    @Test
    void theOracleTellsCodeFromLiterals() {
        assertThat(HostilePages.withoutLiterals("/\"/;h(\"zq(1)\")")).isEqualTo("0;h(0)");
        assertThat(HostilePages.withoutLiterals("x =  /'/;zq(1)//'")).isEqualTo("x =  0;zq(1)0");
        assertThat(HostilePages.withoutLiterals("f(x) / zq(1) / 2")).isEqualTo("f(x) / zq(1) / 2");
    }
}
