package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import java.io.StringWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row is a template, an arrow and its output. */
class EscapingTest {
    private static final Map<String, Object> MODEL = Map.ofEntries(
            Map.entry("v", "<\"'&>"),
            Map.entry("lt", "<"),
            Map.entry("ftp", "ftp://x"),
            Map.entry("link", "https://x/?a=1&b"),
            Map.entry("semicolon", ";"),
            Map.entry("longS", "javaſcript:x"),
            Map.entry("words", "a b&c"),
            Map.entry("js", " JaVa\tScript:alert(1)"),
            Map.entry("scheme", "javascript"),
            Map.entry("rest", ":alert(1)"),
            Map.entry("image", "data:image/png;base64,AA"),
            Map.entry("lines", "<\n>"),
            Map.entry("list", List.of("<", ">")),
            Map.entry("data", Map.of("k", "</script>")),
            Map.entry("bold", SafeHtml.of("<b class=\"x\">&amp;</b>")));

    private static final Map<String, String> PARTIALS = Map.of(
            "value", "{{ value }}",
            "opens", "<a href=\"",
            "base",
                    "<title>{% block title %}{{ lt }}{% endblock %}</title><a href=\"{% block link %}{% endblock %}\">{{ content_for_layout }}</a>",
            "in-attribute", "<p title=\"{{ content_for_layout }}\">");

    private static Liquid.Builder engine() {
        return Liquid.builder()
                .escaping(Escaping.AUTO)
                .loader(TemplateLoader.of(PARTIALS))
                .filter("shout", input -> input + "!")
                .filter(
                        "em",
                        (input, arguments, context) -> SafeHtml.of("<em>")
                                .append(context.convert(input, CharSequence.class))
                                .append(SafeHtml.of("</em>")))
                .tag(Tag.simple("say", tag -> {
                    Expression value = tag.expression();
                    return context -> context.print(context.evaluate(value));
                }))
                .tag(Tag.block("anchor", tag -> context -> {
                    context.printMarkup("<a href=\"");
                    context.render(tag.body());
                    context.printMarkup("\">");
                }))
                .tag(Tag.block("twice", tag -> context -> {
                    CharSequence body = context.capture(tag.body());
                    context.print(body);
                    context.print(body);
                }));
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "{0}")
    @interface Rows {}

    private static void check(String row) {
        check(engine(), "page", row);
    }

    private static void check(Liquid.Builder engine, String name, String row) {
        String[] sides = row.split(" → ", -1);
        StringWriter streamed = new StringWriter();

        engine.build().parse(sides[0], name).renderTo(MODEL, streamed);

        assertThat(streamed.toString()).isEqualTo(sides[1]);
    }

    @Rows
    @ValueSource(
            strings = {
                "{{ v }} → &lt;&quot;&#39;&amp;&gt;",
                "{% echo lt %}{% liquid echo lt %}{% cycle lt %}{{ list }}{{ '<' }} → &lt;&lt;&lt;&lt;&gt;&lt;",
                "<p title='{{ v }}'> → <p title='&lt;&quot;&#39;&amp;&gt;'>",
                "<p title={{ words }}> → <p title=a&#32;b&amp;c>",
                "<p title={{ nothing }} id=x> → <p title=\"\" id=x>",
                "<a href=\"{{ js }}\"> → <a href=\"about:invalid\">",
                "<form action='{{ ftp }}'> → <form action='about:invalid'>",
                "<a href=\"{{ scheme }}{{ rest }}\"> → <a href=\"about:invalid\">",
                "<a href=\"{{ 'mailto:a' }}\"><a href=\"{{ 'tel:1' }}\"> → <a href=\"mailto:a\"><a href=\"tel:1\">",
                "<a href=\"{{ link }}\"> → <a href=\"https://x/?a=1&amp;b\">",
                "<img src=\"{{ image }}\"> → <img src=\"data:image/png;base64,AA\">",
                "<a href=\"{{ image }}\"> → <a href=\"about:invalid\">",
                "<img src=\"{{ 'data:text/html,x' }}\"> → <img src=\"about:invalid\">",
                "<a href=\"/?q={{ words }}\"> → <a href=\"/?q=a%20b%26c\">",
                "<a href=\"/?q={{ words | url_encode }}\"> → <a href=\"/?q=a+b%26c\">",
                "<script>a = '{{ lt }}{{ 'é1 .,_-' }}'</script> → <script>a = '\\u003Cé1 .,_-'</script>",
                "<p onclick=\"f('{{ words }}')\"> → <p onclick=\"f('a b\\u0026c')\">",
                "<script>a = {{ data | json }}</script> → <script>a = {\"k\":\"\\u003C/script\\u003E\"}</script>",
                "<p onclick=\"f({{ lt | json }})\"> → <p onclick=\"f(&quot;\\u003C&quot;)\">",
                "<script>a = '{{ lt | json }}'</script> → <script>a = '\\u0022\\u003C\\u0022'</script>",
                "{{ list | json }} → [&quot;&lt;&quot;,&quot;&gt;&quot;]",
                "<style>a { b: {{ lt }}{{ '#1% .,_-' }} }</style> → <style>a { b: \\3c #1% .,_- }</style>",
                "<p style=\"a: {{ semicolon }}\"> → <p style=\"a: \\3b \">",
                "<h{{ 2 }} {{ 'hidden' }} data-{{ 'id' }}=\"{{ lt }}\"> → <h2 hidden data-id=\"&lt;\">",
                "{{ v | raw }}<a href=\"{{ scheme | append: rest | raw }}\"> → <\"'&><a href=\"javascript:alert(1)\">"
            })
    void eachPlaceHasItsRule(String row) {
        check(row);
    }

    @Rows
    @ValueSource(
            strings = {
                "<p {{ 'onclick' }}=x>",
                "<p {{ words }}>",
                "<{{ 'script' }}>",
                "<{{ v }}>",
                "<p o{{ 'nclick' }}=x>"
            })
    void aNameThatIsNotPlainIsAnErrorThatPointsToRaw(String source) {
        assertThatThrownBy(() -> engine().build().parse(source).render(MODEL))
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageContaining("| raw");
    }

    @Rows
    @ValueSource(
            strings = {
                "{{ c }} → <b>&lt;</b>",
                "{{ lt | escape }}{{ lt | escape | escape }}{{ '&lt;<' | escape_once }} → &lt;&amp;lt;&lt;&lt;",
                "{{ lines | newline_to_br }} → &lt;<br />\n&gt;",
                "{{ c | append: lt }}{{ c | prepend: lt }} → <b>&lt;</b>&lt;&lt;<b>&lt;</b>",
                "{{ lt | raw | append: lt }} → <&lt;",
                "{{ list | join: c }} → &lt;<b>&lt;</b>&gt;",
                "{{ c | strip | lstrip | rstrip | strip_newlines | downcase | default: lt }} → <b>&lt;</b>",
                "{{ nothing | default: c }}{{ '' | escape | default: lt }} → <b>&lt;</b>&lt;",
                "{{ c | truncate: 2, '' }}{{ c | slice: 0 }}{{ c | first }}{{ c | split: 'b' | first }} → &lt;b&lt;&lt;&lt;",
                "{{ c | replace: 'b', 'i' }}{{ c | replace: lt, '(' }} → <i>&lt;</i>(b&gt;((/b&gt;",
                "{{ bold | strip_html }} → &amp;",
                "{{ bold | strip_html | truncate: 9 }}{{ words | escape | truncatewords: 5 }} → &amp;a b&amp;c",
                "{{ v | escape | truncate: 8, lt }} {{ '& b' | escape | truncatewords: 1, lt }} → &lt;&amp;qu&lt; &amp;&lt;",
                "{{ '%3C' | escape | url_decode }}{{ 'PA==' | escape | base64_decode }} → &lt;&lt;",
                "{% capture open %}<a href=\"{% endcapture %}{{ open }} → &lt;a href=&quot;",
                "{{ bold }} → <b class=\"x\">&amp;</b>",
                "<p title=\"{{ bold }}\"> → <p title=\"&lt;b class=&quot;x&quot;&gt;&amp;&lt;/b&gt;\">",
                "<textarea>{{ c }}</textarea> → <textarea><b>&lt;</b></textarea>",
                "<a href=\"{{ js | escape }}\"> → <a href=\"about:invalid\">",
                "<a href=\"{{ 'javascript&#58;x' | escape_once }}\"> → <a href=\"about:invalid\">",
                "<script>'{{ bold | strip_html }}'</script> → <script>'\\u0026amp\\u003B'</script>",
                "{% capture a %}<a href=\"{{ longS }}\">{% endcapture %}{{ a | upcase }} → <A HREF=\"about:invalid\">"
            })
    void safeHtmlIsNotEscapedAgainAndSafetyDoesNotSpread(String row) {
        check("{% capture c %}<b>{{ lt }}</b>{% endcapture %}" + row);
    }

    @Rows
    @ValueSource(
            strings = {
                "<a href=\"{% if nothing %}/a/{% endif %}{{ js }}\"> → <a href=\"about:invalid\">",
                "<a href=\"/a{% if v %}?q={% endif %}{{ words }}\"> → <a href=\"/a?q=a%20b%26c\">",
                "<p {% if v %}title=\"{% else %}title='{% endif %}{{ lt }} → <p title=\"&lt;",
                "<a href=\"{% for i in (1..2) %}{{ words }}?{% endfor %}\"> → <a href=\"a%20b%26c?a%20b%26c?\">",
                "<a href=\"{% for i in list %}{% break %}/{% endfor %}{{ js }}\"> → <a href=\"about:invalid\">",
                "<a href=\"{% ifchanged %}{{ scheme }}{% endifchanged %}{{ rest }}\"> → <a href=\"about:invalid\">",
                "<p class=\"{% case 1 %}{% when 1 %}a{% when 1 %}{{ lt }}{% endcase %}\"> → <p class=\"a&lt;\">",
                "{% render 'value', value: lt %}<script>'{% render 'value', value: lt %}'</script> → &lt;<script>'\\u003C'</script>",
                "<a href=\"{% include 'value' with js %}\"> → <a href=\"about:invalid\">",
                "<a href=\"{% render 'value', value: scheme %}{{ rest }}\"> → <a href=\"about:invalid\">",
                "{% layout 'base' %}<i>{{ lt }}{% block link %}{{ js }}{% endblock %}{% block title %}{{ block.super }}{{ lt }}{% endblock %}"
                        + " → <title>&lt;&lt;</title><a href=\"about:invalid\"><i>&lt;</a>",
                "{% layout 'in-attribute' %}\"{{ lt }} → <p title=\"&quot;&lt;\">",
                "{% raw %}<a href=\"{% endraw %}{% comment %}\">{% endcomment %}{{ js }}\"> → <a href=\"about:invalid\">"
            })
    void thePlaceFollowsBranchesLoopsPartialsAndLayouts(String row) {
        check(row);
    }

    @Rows
    @ValueSource(
            strings = {
                "{% if v %}<script>{% endif %}{{ v }}",
                "{% unless v %}<style>{% else %}<p>{% endunless %}{{ v }}",
                "{% case v %}{% when 1 %}<p onclick=\"{% else %}<p title=\"{% endcase %}{{ v }}",
                "{% for i in list %}{{ i }}<script>{% endfor %}"
            })
    void branchesWithoutACommonEscaperAreRefusedWhenParsed(String source) {
        assertThatThrownBy(() -> engine().build().parse(source))
                .isInstanceOf(LiquidSyntaxException.class)
                .hasMessageContaining("no escaping is safe for all");
    }

    @Rows
    @ValueSource(
            strings = {
                "{% render 'opens' %}{{ js }}",
                "{% block b %}<script>{% endblock %}{{ js }}",
                "{% case 1 %}{% when 1 %}<a href=\"{% when 1 %}{{ js }}{% endcase %}",
                "{% case 1 %}{% else %}<a href=\"{% when 1 %}{{ js }}{% endcase %}"
            })
    void whatLeavesTheNextOutputInAnUnplannedPlaceFails(String source) {
        assertThatThrownBy(() -> engine().build().parse(source).render(MODEL))
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageContaining("cannot be escaped");
    }

    @Rows
    @ValueSource(
            strings = {
                "{{ lt | shout }}{{ bold | strip_html | shout }} → &lt;!&amp;amp;!",
                "{{ lt | em | em }} → <em><em>&lt;</em></em>",
                "<p title=\"{{ 'a' | em }}\"> → <p title=\"&lt;em&gt;a&lt;/em&gt;\">",
                "{% say lt %}<a href=\"{% say js %}\">{% say lt | em %} → &lt;<a href=\"about:invalid\"><em>&lt;</em>",
                "{% anchor %}{{ js }}{% endanchor %} → <a href=\"about:invalid\">",
                "{% twice %}<i>{{ lt }}{% endtwice %} → <i>&lt;<i>&lt;"
            })
    void anApplicationsTagsAndFiltersAreEscapedToo(String row) {
        check(row);
    }

    @Rows
    @ValueSource(
            strings = {
                "{% include lt %} → Liquid error (page line 1): Could not find asset &lt;",
                "<script>'{% include lt %}' → <script>'Liquid error \\u0028page line 1\\u0029\\u003A Could not find asset \\u003C'",
                "<p {{ v }}=\"a onclick=b\"> → <p data-unnamed=\"a onclick=b\">"
            })
    void inlineErrorsAreEscaped(String row) {
        check(engine().onError(OnError.INLINE), "page", row);
    }

    @Rows
    @ValueSource(
            strings = {
                "<a href=\"{{ 1 | divided_by: 0 }}{{ js }}\"> → <a href=\"about:invalid\">",
                "<a href=\"{% if 1 < v %}/a/{% else %}/b/{% endif %}{{ js }}\"> → <a href=\"about:invalid\">",
                "<p title={{ 1 | divided_by: 0 }} id=\"{{ words }}\"> → <p title=\"\" id=\"a b&amp;c\">",
                "<p {{ v }}=\"{{ words }}\"> → <p data-unnamed=\"a b&amp;c\">",
                "<p title={% assign a = 1 | divided_by: 0 %}\"a\"> → <p title=\"a\">"
            })
    void aSkippedErrorCountsAsAnEmptyValue(String row) {
        check(engine().onError(OnError.SKIP), "page", row);
    }

    @Test
    void aFailedTagThatWouldHaveClosedAScriptEndsTheRender() {
        String source = "<script>{% if 1 < v %}</script>{% else %}</script>{% endif %}{{ js }}";

        assertThatThrownBy(() ->
                        engine().onError(OnError.SKIP).build().parse(source).render(MODEL))
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageContaining("comparison of Integer with String failed");
    }

    @Rows
    @ValueSource(
            strings = {
                "feed.xml: <a href=\"{{ scheme }}{{ rest }}\">{{ v }}</a> → <a href=\"javascript:alert(1)\">&lt;&quot;&#39;&amp;&gt;</a>",
                "feed.xml: <![CDATA[{{ lt }}{{ ']]>' }}]]> → <![CDATA[<]]]]><![CDATA[>]]>",
                "feed.xml: {% capture c %}<b>{{ lt }}</b>{% endcapture %}{{ c }}{{ lt | em }} → <b>&lt;</b>&lt;em&gt;&amp;lt;&lt;/em&gt;",
                "feed.xml: {{ words | escape | upcase }} → A B&amp;C",
                "data.json: {\"a\": \"{{ v }}\", \"b\": {{ v }}} → {\"a\": \"<\\\"'&>\", \"b\": \"<\\\"'&>\"}",
                "data.json: [{{ list }}, {{ list | json }}, {{ nothing }}, {{ 1.5 }}] → [[\"<\",\">\"], [\"<\",\">\"], null, 1.5]",
                "data.json: [\"{% render 'value', value: lines %}\"] → [\"<\\n>\"]",
                "export.csv: {{ v }},{{ 'a,b' }},{{ lines }},{{ words }} → \"<\"\"'&>\",\"a,b\",\"<\n>\",a b&c",
                "export.csv: {{ '=1+1' }},{{ '@a' }},{{ '+1' }},{{ '-1' }},{{ -1 }} → '=1+1,'@a,'+1,'-1,-1",
                "export.csv: \"{{ v }} {{ 'a,b' }}\" → \"<\"\"'&> a,b\"",
                "mail.txt.liquid: {{ v }}{% render 'value', value: lt %} → <\"'&><",
                "app.js: a = '{{ lt }}' → a = '\\u003C'",
                "site.css: a { b: {{ lt }} } → a { b: \\3c  }",
                "page.unknown: {{ lt }} → &lt;"
            })
    void autoGoesByTheNameOfThePage(String row) {
        String[] nameAndRow = row.split(": ", 2);

        check(engine(), nameAndRow[0], nameAndRow[1]);
    }

    @Test
    void withEscapingOffTheOutputIsShopifys() {
        check(
                engine().escaping(Escaping.NONE),
                "page",
                "<a href=\"{{ scheme }}{{ rest }}\">{{ v }}{{ lt | raw }}{{ lt | escape | escape }}{{ list | json }}"
                        + " → <a href=\"javascript:alert(1)\"><\"'&><&amp;lt;[\"<\",\">\"]");
    }
}
