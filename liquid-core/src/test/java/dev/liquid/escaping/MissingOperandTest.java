package dev.liquid.escaping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data in a script's code must not decide whether the slash after it divides. */
class MissingOperandTest {
    private static final Liquid LIQUID =
            Liquid.builder().escaping(Escaping.HTML).build();

    private static String script(String code, Object n) {
        String page = LIQUID.parse("<script>" + code + "\n</script>")
                .render(Map.of("n", n, "v", "*/;zq(1);//", "none", List.of()));
        return page.substring("<script>".length(), page.length() - "\n</script>".length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            w = {{ n }} / 2; u = "/"                  → §§     → w = undefined / 2; u = "/"
            w = {{ n }} / 2; u = "/"                  → 1-     → w = 1- undefined / 2; u = "/"
            w = {{ n }} / 2; u = "/"                  → §1, §  → w = 1, undefined / 2; u = "/"
            w = {{ n }} / 2; u = "/"                  → typeof → w = typeof undefined / 2; u = "/"
            w = {{ n | slice: 0 }}{{ n | slice: 1, 9 }} / 2 / 3 → typeof → w = typeof undefined / 2 / 3
            w = {{ n }} {{ n }} / 2 / 3               → §§     → w =  undefined / 2 / 3
            w = {{ none }} / 2 / 3                    → §§     → w = undefined / 2 / 3
            w = {{ n }} /* half */ / 2 / 3            → §§     → w = undefined /* half */ / 2 / 3
            w = {{ n }} / {{ 2 }}                     → §§     → w = undefined / 2
            w = 1/{{ n }}*100                         → §§     → w = 1/undefined*100
            {% capture c %}w = {{ n }} / 2 / 3{% endcapture %}{{ c }} → in → w = in undefined / 2 / 3
            """)
    void fillsInAnOperandThatIsMissing(String code, String n, String expected) {
        assertThat(script(code, n)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            w = {{ n }} / 2; u = "/"      → -4.5  → w = -4.5 / 2; u = "/"
            w = {{ n }} / 2; u = "/"      → inner → w = inner / 2; u = "/"
            w = {{ n | json }} / 2 / 3    → §§    → w = "" / 2 / 3
            w = 10{{ n }} / 2 / 3         → §§    → w = 10 / 2 / 3
            w = sizes.{{ n }} / 2 / 3     → in    → w = sizes.in / 2 / 3
            w = {{ n }} / 2;              → §§    → w =  / 2;
            f({{ n }}/* none */) // a / b → §§    → f(/* none */) // a / b
            w = "{{ n }}/a/"              → §§    → w = "/a/"
            """)
    void leavesAllElseAsItIs(String code, String n, String expected) {
        assertThat(script(code, n)).isEqualTo(expected);
    }

    @Test
    void mindsTheEndOfAnAttribute() {
        assertThat(LIQUID.parse("<a on:click=\"{{ n }}/open\" onclick=\"f({{ n }}/2/3)\" href=\"/\">")
                        .render(Map.of()))
                .isEqualTo("<a on:click=\"/open\" onclick=\"f( undefined/2/3)\" href=\"/\">");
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
