package dev.liquid.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.RenderOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jekyll's filters under escaping, exposure and limits. */
class JekyllSafetyTest {
    public record Account(String secret, String url) {}

    private static Liquid.Builder jekyll() {
        return Liquid.builder().flavor(Flavor.JEKYLL);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ text | xml_escape }} => &lt;a&gt; &amp;
            {{ text | xml_escape | xml_escape }} => &amp;lt;a&amp;gt; &amp;amp;
            {{ text | inspect }} => &quot;&lt;a&gt; &amp;&quot;
            {{ text | slugify: 'none' }} => &lt;a&gt; &amp;
            {{ text | normalize_whitespace }} => &lt;a&gt; &amp;
            <a href="?q={{ text | cgi_escape }}"> => <a href="?q=%3Ca%3E+%26">
            <a href="{{ 'javascript:x' | relative_url }}"> => <a href="about:invalid">
            <a href="{{ 'javascript:x' | uri_escape }}"> => <a href="about:invalid">
            <a href="{{ 'a b?x=1&y' | relative_url }}"> => <a href="/a%20b?x=1&amp;y">
            {% capture b %}<b>  </b>{% endcapture %}{{ b | normalize_whitespace }} => <b> </b>
            {% capture b %}<br>{% endcapture %}{{ list | push: b | array_to_sentence_string: '&amp;' }} => &lt; &amp; <br>
            {% include show.html a=text %} => &lt;a&gt; &amp;
            """)
    void escapesOnceAndOnlyOnce(String template, String expected) {
        Liquid liquid = jekyll().escaping(Escaping.HTML)
                .loader(TemplateLoader.of(Map.of("show.html", "{{ include.a }}")))
                .build();
        assertThat(liquid.parse(template).render(Map.of("text", "<a> &", "list", List.of("<"))))
                .isEqualTo(expected);
    }

    @Test
    void jsonifyCannotCloseAScript() {
        String page = jekyll().escaping(Escaping.HTML)
                .build()
                .parse("<script>x = {{ list | jsonify }}")
                .render(Map.of("list", List.of("</script>")));
        assertThat(page).startsWith("<script>x = [\"").doesNotContain("</");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ all | where: 'secret', 'hunter' | size | replace: '1', 'hunter' }}",
                "{{ all | where_exp: 'a', 'a.secret' | size | replace: '1', 'hunter' }}",
                "{{ all | group_by: 'secret' | map: 'name' }}",
                "{{ all | group_by_exp: 'a', 'a.secret' | map: 'name' }}",
                "{{ all | jsonify }}",
                "{{ all | inspect }}",
                "{{ all | array_to_sentence_string }}",
                "{{ all[0] | relative_url }}",
                "{{ 'a' | absolute_url }}"
            })
    void hiddenMembersStayHidden(String template) {
        Account account = new Account("hunter", "hunter");
        Map<String, Object> model = Map.of("all", List.of(account), "site", account);
        assertThat(jekyll().build().parse(template).render(model)).contains("hunter");
        assertThat(jekyll().untrusted().build().parse(template).render(model)).doesNotContain("hunter");
    }

    @Test
    void aRemovedFilterIsAlsoGoneFromExpressions() {
        Template template =
                jekyll().withoutFilter("upcase").build().parse("{{ (1..2) | group_by_exp: 'n', 'n | upcase' }}");
        assertThatThrownBy(() -> template.render(null)).hasMessageContaining("undefined filter upcase");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {% assign e = "(1..1) | group_by_exp: 'n', e" %}{{ (1..1) | group_by_exp: 'n', e }} => NESTING
            {% include self.html %} => NESTING
            {{ (1..9999999999) | where_exp: 'n', 'false' }} => STEPS
            {{ (1..200) | group_by_exp: 'n', "(1..200) | find_exp: 'm', 'false'" }} => STEPS
            {{ (1..100) | group_by_exp: 'n', 'long | append: n' }} => OUTPUT_SIZE
            {% assign a = '' | split: '' %}{% for i in (1..40) %}{% assign a = a | push: a %}{% endfor %} => OUTPUT_SIZE
            {{ long | uri_escape }} => OUTPUT_SIZE
            {{ long | relative_url }} => OUTPUT_SIZE
            {{ long | replace: 'ﷺ', '"' | xml_escape | xml_escape }} => OUTPUT_SIZE
            """)
    void limitsHold(String template, Limit limit) {
        Liquid liquid = jekyll().limits(Limits.defaults().withSteps(10_000).withOutputSize(20_000))
                .loader(TemplateLoader.of(Map.of("self.html", "{% include self.html %}")))
                .build();
        assertThatThrownBy(() -> liquid.parse(template).render(Map.of("long", "ﷺ".repeat(5000))))
                .isInstanceOfSatisfying(
                        LimitExceededException.class, e -> assertThat(e.limit()).isEqualTo(limit));
    }

    @Test
    void anExpressionParsedUnderWideLimitsIsNotReusedUnderTightOnes() {
        Template template = jekyll().build().parse("{{ (1..2) | where_exp: 'n', 'n.a.b.c.d.e.f.g.h' | size }}");
        RenderOptions tight =
                RenderOptions.defaults().withLimits(Limits.defaults().withNesting(4));
        assertThat(template.render(null)).isEqualTo("0");
        assertThatThrownBy(() -> template.render(null, tight)).isInstanceOf(LimitExceededException.class);
    }
}
