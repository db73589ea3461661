package dev.liquid.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import liqp.TemplateParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each template in Liqp's default parser too. */
class LiqpTest {
    private static final List<String> VALUES = List.of(
            "1", "0", "-1", "1.0", "10", "'1'", "' 1.0 '", "'10'", "'9'", "'1e1'", "'a'", "''", "'true'", "nil", "true",
            "false", "none", "list", "hash");
    private static final Map<String, Object> MODEL = Map.of(
            "none", List.of(),
            "list", List.of(1, "a"),
            "hash", Map.of("b", 1, "a", 2),
            "sum", 0.1 + 0.2,
            "rows", List.of(Map.of("n", 2, "ok", true, "s", "10"), Map.of("n", "1", "s", "9")),
            "site", Map.of("baseurl", "/app", "config", Map.of("url", "http://example.org")));

    private final Liquid liquid = Liquid.builder().flavor(Flavor.LIQP).build();

    private static String inLiqp(String template) {
        return TemplateParser.DEFAULT.parse(template).render(new HashMap<>(MODEL));
    }

    @Test
    void itsSpellingsGetTheSameHintsAndWarnings() {
        assertThatThrownBy(() -> liquid.parse("{% if a = 1 %}{% endif %}"))
                .hasMessageContaining("Write == to compare.");
        assertThatThrownBy(() -> liquid.parse("{% assign a = b ? 1 : 2 %}")).hasMessageContaining("no ?: operator");
        assertThatThrownBy(() -> liquid.parse("{% if (a or b %}{% endif %}")).hasMessageNotContaining("no parentheses");
        assertThat(liquid.parse("{% if a %}{% else if b %}{% endif %}").warnings())
                .singleElement()
                .asString()
                .contains("Did you mean 'elsif'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"==", "!=", "<>", "<", "<=", ">", ">=", "and", "or"})
    void everyPairOfValuesComparesAsInLiqp(String operator) {
        for (String left : VALUES) {
            String template = VALUES.stream()
                    .map(right -> "{{ " + left + " " + operator + " " + right + " }}")
                    .collect(Collectors.joining(" "));
            assertThat(liquid.parse(template).render(MODEL)).as(template).isEqualTo(inLiqp(template));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ 97 > 96 }} {{ sum == 0.3 }} {{ list contains 'a' }} {{ list contains '1' }} {{ none == empty }}",
                "{{ 1 < 2 | append: '!' }} {{ (1 < 2) == true }}",
                "{% assign more = 3 > '2' and list %}{{ more }}",
                "{% if false and true or true %}a{% elsif (false and true) or true %}b{% endif %}",
                "{% unless ((1 == '1')) %}a{% else %}b{% endunless %}",
                "{% case 1 %}{% when '1' %}text{% when 1 %}number{% endcase %}",
                "{{ rows | where: 'ok' | size }} {{ rows | where: 'n', 1 | size }}",
                "{{ rows | where_exp: 'r', 'r.n == 1' | size }}",
                "{{ rows | sort: 's' | map: 's' | join }}",
                "{% assign sorted = hash | sort %}{% for pair in sorted %}{{ pair[0] }}{% endfor %}",
                "{{ list | push: 2 | unshift: 3 | join }} {{ list | pop | join }} {{ list | shift | join }}",
                "{{ 'a b' | absolute_url }} {{ '/x?a=1' | relative_url }} {{ ' a  b ' | normalize_whitespace }}"
            })
    void printsWhatLiqpPrints(String template) {
        for (Syntax syntax : Syntax.values()) {
            Template parsed = liquid.toBuilder().syntax(syntax).build().parse(template);
            assertThat(parsed.render(MODEL)).as(syntax.name()).isEqualTo(inLiqp(template));
        }
    }

    /** The table of differences in docs/from-liqp.md. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ -7 | divided_by: 2 }} {{ -7 | modulo: 2 }} => -3 -1 => -4 1
            {{ 1.1 | round: 2 }} => 1.10 => 1.1
            {{ 'hELLO' | capitalize }} => HELLO => Hello
            {{ "'" | escape }} => ' => &#39;
            {{ '~*' | url_encode }} => %7E* => ~%2A
            {{ '' == blank }} {{ nil == blank }} => false false => true true
            {{ 'a' contains nil }} => true => false
            {% case 1 %}{% when 1 %}a{% when 1 %}b{% endcase %} => a => ab
            {% cycle list[0], 2 %}{% cycle list[0], 2 %} => 12 => 11
            [{% for i in list limit: nil %}{{ i }}{% endfor %}] => [] => [1a]
            [{{ list[0.0] }}] => [1] => []
            [{% if true %} {% assign a = 1 %}{% endif %}] => [ ] => []
            """)
    void followsShopifyWhereLiqpDoesNot(String template, String liqp, String own) {
        assertThat(inLiqp(template)).isEqualTo(liqp);
        assertThat(liquid.parse(template).render(MODEL)).isEqualTo(own);
    }

    @Test
    void includesFromSnippetsAndBesideThePage(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("snippets")).resolve("color.liquid"), "{{ color }}");
        Files.writeString(folder.resolve("near.liquid"), "near");
        String include = "{% include 'color' with 'red' %}";
        TemplateParser parser = new TemplateParser.Builder()
                .withSnippetsFolderName(folder.resolve("snippets").toString())
                .build();
        Liquid withFiles =
                liquid.toBuilder().loader(TemplateLoader.directory(folder)).build();
        assertThat(withFiles.parse(include).render(null))
                .isEqualTo("red")
                .isEqualTo(parser.parse(include).render());
        assertThat(withFiles.parse("{% include_relative near.liquid %}").render(null))
                .isEqualTo("near");
    }

    @Test
    void analysisSeesIntoGroupsAndAssignedConditions() {
        Template template = liquid.parse("{% assign x = a < b %}{% if (x or c) and d %}{% endif %}");
        assertThat(template.analyze().variablePaths()).containsExactly("a", "b", "c", "d");
        assertThat(template.syntaxTree().toString()).contains("variable \"c\"");
    }
}
