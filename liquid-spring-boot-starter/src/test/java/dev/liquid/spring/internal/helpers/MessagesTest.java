package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticApplicationContext;

class MessagesTest {
    private final StaticApplicationContext context = Fixture.context();

    private void add(String key, String message) {
        context.addMessage(key, Locale.ENGLISH, message);
    }

    private String render(String source) {
        return Fixture.builder(context).build().parse(source).render(Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    Hello {0} ~ : 'Ann' ~ Hello Ann
                    You've got {0} and {1} ~ : 'a', 'b' ~ You've got a and b
                    Nothing for '{0}' ~ : 'tea' ~ Nothing for 'tea'
                    l'{0} ~ : 'eau' ~ l'eau
                    It''s {0} ~ : 'here' ~ It's here
                    It''s here ~ `` ~ It's here
                    It's here ~ `` ~ It's here
                    '{'{0}'}' ~ : 'x' ~ {x}
                    {0} and {1} ~ : 'one' ~ one and {1}
                    [{0}] ~ : nil ~ []
                    {0} ~ : "it''s" ~ it''s
                    {0} ~ : 1234.5 ~ 1,234.5
                    {0,number,integer} ~ : '12' ~ 12
                    {0,choice,1#it's one|1<they're {0}} ~ : 1 ~ it's one
                    {0,choice,1#it's one|1<they're {0}} ~ : 3 ~ they're 3
                    {0,choice,1#{1,date,d 'de' MMMM}} ~ : 1, '2025-03-09' ~ 9 de March
                    l'{0,number,#'%'} d'{1} ~ : 5, 'eau' ~ l'5% d'eau
                    {0,choice,1#l'<b>eau</b> d'ici|2#the kids'|3#the boys'} ~ : 2 ~ the kids'
                    {0,choice,1#'{'{0}'}'} ~ : 1 ~ {1}
                    {0,date,long} ~ : '2025-03-09' ~ March 9, 2025
                    """)
    void fillsInArguments(String message, String arguments, String expected) {
        add("key", message);
        assertThat(render("{{ 'key' | t" + arguments + " }}")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{0,number,#'%'}",
                "{2,time,HH'h'mm} o''clock",
                "{2,date,d 'de' MMMM}, {2,time,h 'o''clock'}",
                "{0,choice,0#none|1<{1} has {0,number,integer}}",
                "{0, choice, 0#none| 1500#{1} {1}|2000#c}",
                "{0,choice,1#{0,choice,1'#'a'|'1000'<'b {1}}}",
                "{0,choice,1#it''s '|' or '<b>'}",
                "{0,choice,1#it''''s {1}}",
                "{0,choice,1#{0,number,'#,##0.0'} '{0,number,#.00}' {2,time,HH''h''mm}}",
                "{0,choice,1#'''{'''{1}'''}'''}",
                "'{name}' '{{'{1}'}}' {0,number,'{'#'}'} {3} {4,number}",
                "{0,number,currency} {0,number,percent} {2,date} {2,time,short}"
            })
    void givesWhatMessageFormatGives(String pattern) {
        add("key", pattern);
        Instant at = Instant.parse("2025-03-09T14:30:00Z");
        RenderOptions options = RenderOptions.defaults().withZone(ZoneId.systemDefault());
        assertThat(Fixture.builder(context)
                        .build()
                        .parse("{{ 'key' | t: 1500, 'Ann', at }}")
                        .render(Map.of("at", at), options)
                        .text())
                .isEqualTo(
                        new MessageFormat(pattern, Locale.ENGLISH).format(new Object[] {1500, "Ann", Date.from(at)}));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tellsArgumentsFromTheMessagesOwnText(boolean sourceFormats) {
        context.getStaticMessageSource().setAlwaysUseMessageFormat(sourceFormats);
        add("key", "a {0,choice,1#b {1} c}");
        Messages messages = new Messages(context);
        Liquid liquid = Liquid.builder()
                .filter(
                        "parts",
                        (key, arguments, render) -> messages.parts("key", arguments.positional(), render).stream()
                                .map(part -> part.argument() ? "[" + part.text() + "]" : part.text())
                                .collect(Collectors.joining()))
                .build();
        assertThat(liquid.parse("{{ 0 | parts: 1, x }}").render(Map.of("x", "{0}'")))
                .isEqualTo("a b [{0}'] c");
    }

    @Test
    void missingKeyGivesTheDefaultOrItself() {
        assertThat(render("{{ 'a.b' | t: 1 }} {{ 'a.b' | t: default: 'Hi' }}[{{ nil | t }}]"))
                .isEqualTo("a.b Hi[]");
        context.getStaticMessageSource().setUseCodeAsDefaultMessage(true);
        assertThat(render("{{ 'a.b' | t: default: 'Hi' }}")).isEqualTo("Hi");
    }

    @Test
    void usesTheReadersLocaleAndZone() {
        context.addMessage("due", Locale.GERMAN, "{0} bis {1,date,long}");
        RenderOptions tokyo = Fixture.GERMAN.withZone(ZoneId.of("Asia/Tokyo"));
        Map<String, ?> model = Map.of("at", Instant.parse("2025-03-09T20:00:00Z"));
        assertThat(Fixture.builder(context)
                        .build()
                        .parse("{{ 'due' | t: 1.5, at }}")
                        .render(model, tokyo)
                        .text())
                .isEqualTo("1,5 bis 10. März 2025");
    }

    private String escaped(String source, String x) {
        return Fixture.builder(context)
                .escaping(Escaping.HTML)
                .build()
                .parse(source)
                .render(Map.of("x", x));
    }

    @Test
    void theArgumentsOfAnHtmlMessageAreEscapedForWhereTheyLand() {
        add("link_html", "<a href=\"{0}\">{0}</a><a href=\"/s?q={0}\" onclick=\"f(''{0}'')\">");
        String expected =
                "<a href=\"about:invalid\">javascript:&#39;</a><a href=\"/s?q=javascript%3A%27\" onclick=\"f('javascript\\u003A\\u0027')\">";

        assertThat(escaped("{{ 'link_html' | t: x }}", "javascript:'")).isEqualTo(expected);
        assertThat(escaped("{% capture c %}{{ x }}{% endcapture %}{{ 'link_html' | t: c }}", "javascript:'"))
                .startsWith("<a href=\"about:invalid\">javascript:&#39;</a>");
    }

    @Test
    void helpersComputeWithTheTextOfACapture() {
        add("hello", "Hello {0}");
        add("O'Neil <", "found");
        String source =
                "{% capture c %}{{ x }}{% endcapture %}{{ 'hello' | t: c }} {{ 'hello' | t: c | size }} {{ 'hello' | t: c | raw }} {{ c | t }} {{ c | url: q: c | split: '/' | last }}";

        assertThat(escaped(source, "O'Neil <"))
                .isEqualTo("Hello O&#39;Neil &lt; 14 Hello O&#39;Neil &lt; found O%27Neil%20%3C?q=O%27Neil%20%3C");
    }

    @Test
    void onlyTheTextOfAnHtmlMessageIsMarkup() {
        add("plain", "<b>{0}</b>");
        add("bold_html", "<b>{0}</b>");
        String source =
                "{{ 'plain' | t: x }} {{ 'bold_html' | t: x }} {{ '<i>_html' | t }} {{ 'no.html' | t: default: x }}";
        assertThat(Fixture.builder(context)
                        .escaping(Escaping.HTML)
                        .build()
                        .parse(source)
                        .render(Map.of("x", "<i>")))
                .isEqualTo("&lt;b&gt;&lt;i&gt;&lt;/b&gt; <b>&lt;i&gt;</b> &lt;i&gt;_html &lt;i&gt;");
    }

    @Test
    void leavesQuotingToASourceThatAlwaysFormats() {
        context.getStaticMessageSource().setAlwaysUseMessageFormat(true);
        add("key", "It''s {0,choice,1#one|1<many} '{1}'");
        assertThat(render("{{ 'key' | t: 2 }} {{ 'none' | t }}")).isEqualTo("It's many {1} none");
    }

    @Test
    void doesNotPrintAHiddenObject() {
        record Account(String password) {}
        add("key", "[{0}]");
        assertThat(Fixture.builder(context)
                        .untrusted()
                        .build()
                        .parse("{{ 'key' | t: a }}")
                        .render(Map.of("a", new Account("secret"))))
                .isEqualTo("[]");
    }

    @Test
    void brokenMessageIsNamed() {
        add("key", "{name}");
        assertThatThrownBy(() -> render("{{ 'key' | t: 1 }}")).hasMessageContaining("Cannot format the message 'key'");
    }
}
