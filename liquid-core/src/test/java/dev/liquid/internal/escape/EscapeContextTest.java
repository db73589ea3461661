package dev.liquid.internal.escape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the templates, § is an output. */
class EscapeContextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '´', textBlock = """
            <p title="§">§            ¦ "a;<b>             ¦ <p title="&quot;a">&lt;b&gt;
            <a b=§ c=§>               ¦ ;x y               ¦ <a b="" c=x&#32;y>
            <a b=§§ c=§px>            ¦ ;;                 ¦ <a b="" c=px>
            <a href=§ id=a:b>         ¦ ;                  ¦ <a href="" id=a:b>
            <a href="§">              ¦ ´ JaVa\tScript:x´  ¦ <a href="about:invalid">
            <a href="§§">             ¦ java;script:x      ¦ <a href="about:invalid">
            <a href="§§">             ¦ ;javascript:x      ¦ <a href="about:invalid">
            <a href="java§">          ¦ script:x           ¦ <a href="java#about:invalid">
            <a href="§script:x">      ¦ java               ¦ <a href="about:invalid#script:x">
            <a href="§://§">          ¦ https;a:1          ¦ <a href="https://a:1">
            <a href="/§?q=§#§">       ¦ a b;é &;c/d        ¦ <a href="/a b?q=%C3%A9%20%26#c/d">
            <a href="§&amp;q=§">      ¦ /a?b;/             ¦ <a href="/a?b&amp;q=%2F">
            <img src="§"><a href="§"> ¦ data:image/x;data:image/x ¦ <img src="data:image/x"><a href="about:invalid">
            <img srcset="§ 1x, § 2x"> ¦ /a;javascript:x    ¦ <img srcset="/a 1x, about:invalid 2x">
            <a href="javascript:'§'"> ¦ %'                 ¦ <a href="javascript:'\\u0025\\u0027'">
            <a @click="f('§')">       ¦ '                  ¦ <a @click="f('\\u0027')">
            <style>§</style>§         ¦ };}                ¦ <style>\\7d </style>}
            <title/><a href="§">      ¦ x:y                ¦ <title/><a href="about:invalid">
            <script><!--<script></script>§</script>§ ¦ (;( ¦ <script><!--<script></script>\\u0028</script>(
            <iframe srcdoc="§">       ¦ <                  ¦ <iframe srcdoc="&amp;lt;">
            <!-- §> -->               ¦ --                 ¦ <!-- -&#45;> -->
            <h§ data-§="§"></h§>      ¦ 1;k;a:b;1          ¦ <h1 data-k="a:b"></h1>
            <a §="§">                 ¦ href;javascript:x  ¦ <a href="about:invalid">
            <a href §="§" §>          ¦ ;x;                ¦ <a href data-unnamed="x" >
            """)
    void escapesHtmlByPlace(String template, String values, String expected) {
        assertThat(render(EscapeContext.HTML, template, (Object[]) values.split(";", -1)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            <a §=1>       ¦ onclick
            <a §>         ¦ a b
            <a o§=1>      ¦ nclick
            <a §§=1>      ¦ o;nclick
            <a §nclick=1> ¦ o
            <a §le=1>     ¦ sty
            <§>           ¦ SCRIPT
            <§§>          ¦ scr;ipt
            <§ipt>        ¦ scr
            <script></§   ¦ script
            <iframe srcdoc="<script>§ ¦ f()
            """)
    void refusesWhatCannotBeSafe(String template, String values) {
        assertThatThrownBy(() -> render(EscapeContext.HTML, template, (Object[]) values.split(";", -1)))
                .isInstanceOf(Unescapable.class)
                .hasMessageContaining("raw");
    }

    @Test
    void markupIsKeptOnlyInText() {
        Marked markup = new Marked(Mark.Kind.HTML, "<b>&amp;");
        assertThat(render(EscapeContext.HTML, "§<a b='§' href='?§'>", markup, markup, markup))
                .isEqualTo("<b>&amp;<a b='&lt;b&gt;&amp;' href='?%3Cb%3E%26'>");
        assertThat(render(EscapeContext.HTML, "<a href='§'>", new Marked(Mark.Kind.HTML, "javascript&#58;x")))
                .isEqualTo("<a href='about:invalid'>");
    }

    @Test
    void jsonIsJsonOnlyInCode() {
        Marked json = new Marked(Mark.Kind.JSON, "\"<\"");
        for (String code : new String[] {"a = ", "/'/.test(", "a / 2 + ", "`${", "/* ' */", "// '\n", "`${{}}`+"}) {
            assertThat(render(EscapeContext.HTML, "<script>" + code + "§", json))
                    .endsWith("\"\\u003C\"");
        }
        for (String text : new String[] {"'", "\"\\\"", "`${a}", "/*", "//", "return /"}) {
            assertThat(render(EscapeContext.HTML, "<script>" + text + "§", json))
                    .endsWith("\\u0022\\u003C\\u0022");
        }
        assertThat(render(EscapeContext.HTML, "<a onclick=\"f(§", json)).endsWith("&quot;\\u003C&quot;");
    }

    @Test
    void escapesOtherLanguages() {
        assertThat(render(EscapeContext.XML, "<a b='§'>§<![CDATA[§]]>", "\n", "\0<", "]]\0>"))
                .isEqualTo("<a b='&#10;'>&lt;<![CDATA[]]]]><![CDATA[>]]>");
        assertThat(render(EscapeContext.JSON, "[§,\"§\"]", "\n", "\"")).isEqualTo("[\"\\n\",\"\\\"\"]");
        assertThat(render(EscapeContext.CSV, "§,§,\"§\"", "a,b", "=1", "\",")).isEqualTo("\"a,b\",'=1,\"\"\",\"");
        assertThatThrownBy(() -> render(EscapeContext.CSV, "a §", "b,=1")).isInstanceOf(Unescapable.class);
    }

    @Test
    void textMayStopAnywhere() {
        String page =
                "<!doctype html><!-- <a --><TITLE><b></title><script>'<!--<script></script>-->'</script><img alt=a SRC='x?y";
        EscapeContext place = EscapeContext.HTML;
        for (int i = 0; i < page.length(); i++) {
            place = place.afterText(page.substring(i, i + 1));
            assertThat(place).isEqualTo(EscapeContext.HTML.afterText(page.substring(0, i + 1)));
        }
        assertThat(place.describe()).isEqualTo("a URL attribute");
    }

    @Test
    void branchesTakeTheStrongestEscaperOrAreRefused() {
        EscapeContext path = EscapeContext.HTML.afterText("<a href='/a");
        assertThat(render(path.join(path.afterText("?")), "§", "/")).isEqualTo("%2F");
        assertThatThrownBy(() -> EscapeContext.HTML
                        .join(EscapeContext.HTML.afterText("<script>"))
                        .escaper())
                .isInstanceOf(Unescapable.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            <p>       ¦ <b>x</b>    ¦ true
            <p>       ¦ <b          ¦ false
            <div      ¦ ' a="b" c'  ¦ true
            <div      ¦ ' onclick'  ¦ false
            <a href=" ¦ /a?b        ¦ true
            <a href=" ¦ javascript: ¦ false
            <script>  ¦ f()         ¦ true
            <script>  ¦ f("         ¦ false
            """)
    void aFragmentMustStayInItsPlace(String before, String fragment, boolean admitted) {
        EscapeContext start = EscapeContext.HTML.afterText(before);
        assertThat(start.admits(start.afterText(fragment))).isEqualTo(admitted);
    }

    @Test
    void escapesWholeStringsAsRubyDoes() {
        assertThat(Html.escape("&<>\"'")).isEqualTo("&amp;&lt;&gt;&quot;&#39;").hasSize((int)
                Html.escapedLength("&<>\"'"));
        assertThat(Html.escapeOnce("&lt; &#1; &#x1; &a")).isEqualTo("&lt; &#1; &amp;#x1; &amp;a");
    }

    private static String render(EscapeContext start, String template, Object... values) {
        String[] texts = template.split("§", -1);
        EscapeContext place = start;
        try (Output out = Output.open(null, 1000)) {
            for (int i = 0; i < texts.length; i++) {
                if (i > 0) {
                    if (values[i - 1] instanceof Marked marked) {
                        place.escaper().write(marked.mark(0).kind(), marked.text(), out);
                    } else {
                        place.escaper().write((String) values[i - 1], out);
                    }
                    place = place.afterValue();
                }
                out.write(texts[i].getBytes(UTF_8));
                place = place.afterText(texts[i]);
            }
            return out.text();
        }
    }
}
