package dev.liquid.escaping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.extensions.SafeJson;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data in a script's code decides whether the slash after it divides, and so where a browser finds the next string. */
class DoubtfulSlashTest {
    private static final Liquid LIQUID =
            Liquid.builder().escaping(Escaping.HTML).build();

    private static String render(String source, String n, String v, Escaping escaping) {
        return LIQUID.parse(source)
                .render(
                        Map.of("n", n, "v", v, "none", List.of()),
                        RenderOptions.defaults().withEscaping(escaping))
                .text();
    }

    private static String script(String code, String n) {
        String page = render("<script>" + code + "</script>", n, "*/;zq(1);//", Escaping.HTML);
        return page.substring("<script>".length(), page.length() - "</script>".length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            w = {{ n }} / 2                                           → §§
            w = {{ n }} / 2                                           → 1-
            w = {{ n }} / 2                                           → typeof
            w = {{ n | raw }} / 2                                     → §§
            w = {{ none }} / 2                                        → §§
            w = {{ n }} {{ n }} / 2                                   → §§
            w = {{ n }} /* {{ 1 }} px */ / 2                          → §§
            w = {{ n }}-- / 2                                         → §§
            w = 1/{{ n }}*100                                         → §§
            r = /{{ n }}/                                             → §§
            if ({{ n }}/^a/.test(s)) go()                             → §§
            {% assign c = '' %}w = {{ c }} / 2                        → §§
            {% capture c %} {{ n }} {% endcapture %}w = {{ c }} / 2   → §§
            {% capture c %}w = {{ n }} / 2{% endcapture %}{{ c }}     → in
            """)
    void laterJsonCannotRunAndPlainDataIsPrintedAsItIs(String code, String n) {
        String json = "; s = {{ v | json }}";
        assertThat(script(code + json, n))
                .endsWith("; s = \"\\u002A\\u002F\\u003Bzq\\u00281\\u0029\\u003B\\u002F\\u002F\"");
        for (String page : List.of("<script>" + code + json + "</script>", "<a onclick='" + code + json + "'>")) {
            assertThat(render(page, n, "zq(1)", Escaping.HTML)).doesNotContain("zq(1)");
        }
        String page = "<script>" + code + json + "</script>";
        assertThat(render(page, n, "a1", Escaping.HTML)).isEqualTo(render(page, n, "a1", Escaping.NONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            w = {{ n }} / 2        → -4.5
            w = {{ 4 }} / 2        → §§
            w = {{ n | json }} / 2 → §§
            f({{ n }}) / 2         → §§
            w = "{{ n }}/a/"       → §§
            """)
    void jsonKeepsItsPunctuationWhereNoSlashIsInDoubt(String code, String n) {
        assertThat(script(code + "; s = {{ v | json }}", n)).endsWith("; s = \"*/;zq(1);//\"");
    }

    @Test
    void ifchangedDoesNotHideTheSlash() {
        String body = "{% ifchanged %} / 2; s = {{ v | json }}{% endifchanged %}";
        assertThat(script("w = {{ n }}" + body, "")).doesNotContain("zq(1)");
        assertThat(script("w = {{ n }}" + body, "4")).contains("zq(1)");
    }

    @Test
    void aScriptDoesNotKnowWhatItsLayoutPrintsBeforeIt() {
        Liquid liquid = Liquid.builder()
                .escaping(Escaping.AUTO)
                .loader(TemplateLoader.of(Map.of(
                        "page.js", "{% layout 'frame' %}s = {{ v | json }}",
                        "frame", "w = 100/{{ n }}*2; {{ content_for_layout }}")))
                .build();
        assertThat(liquid.template("page.js").render(Map.of("v", "*/zq(1)")))
                .isEqualTo("w = 100/*2; s = \"\\u002A\\u002Fzq\\u00281\\u0029\"");
    }

    @Test
    void harmlessJsonKeepsItsEscapes() {
        Map<String, Object> model = Map.of("v", SafeJson.of("{\"a\\/b\":\"\\\\(\"}"));
        assertThat(LIQUID.parse("<script>{{ n }}/a/.test({{ v }})</script>").render(model))
                .isEqualTo("<script>/a/.test({\"a\\/b\":\"\\\\\\u0028\"})</script>");
    }

    @Test
    void jsonStaysInItsStringAfterRandomCode() {
        List<String> scraps =
                List.of("{{ n }}", "{{ n }}", "{{ none }}", " ", "/", "/", "\"/\"", "'/'", "2", ";", "(", ")", " --");
        List<String> values = List.of("", " ", "4", "-", "a,", "x");
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String code =
                    random.ints(6, 0, scraps.size()).mapToObj(scraps::get).collect(joining()) + ";s={{ v | json }}";
            String n = values.get(random.nextInt(values.size()));
            assertThat(HostilePages.withoutLiterals(script(code, n)))
                    .as("%s with '%s'", code, n)
                    .doesNotContain("zq(1)");
        }
    }
}
