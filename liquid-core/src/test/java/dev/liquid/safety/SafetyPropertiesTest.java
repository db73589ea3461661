package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.errors.LiquidException;
import dev.liquid.options.Escaping;
import dev.liquid.options.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.xml.sax.InputSource;

/** Escaped text is read back by parsers that share no code with the engine. */
class SafetyPropertiesTest {
    private static final String SEED = "20240229";
    private static final Liquid AUTO = Liquid.builder().escaping(Escaping.AUTO).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern CSV_FIELD = Pattern.compile("\"((?:[^\"]|\"\")*)\"|([^\",\r\n]*)");

    private final Map<Syntax, Liquid> engines = new EnumMap<>(Syntax.class);

    @Provide
    Arbitrary<String> sources() throws IOException {
        try (InputStream dictionary = getClass().getResourceAsStream("/liquid.dict")) {
            List<String> pieces = new String(dictionary.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("\""))
                    .map(line -> line.substring(1, line.length() - 1)
                            .replace("\\x0A", "\n")
                            .replace("\\x01", "\u0001")
                            .replace("\\\"", "\""))
                    .toList();
            Arbitrary<String> soup = joined(Arbitraries.of(pieces), 8);
            Arbitrary<String> filtered = joined(
                            Arbitraries.of(pieces.stream()
                                    .filter(piece -> piece.matches(" \\| .+"))
                                    .toList()),
                            4)
                    .flatMap(filters -> Arbitraries.of("evil", "list", "hash", "price", "nan", "(1..3)")
                            .map(value -> "{{ " + value + filters + " }}"));
            return joined(
                    Arbitraries.oneOf(soup, filtered, Arbitraries.strings().ofMaxLength(4)), 4);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> awkward = Arbitraries.of(
                "<",
                ">",
                "\"",
                "'",
                "&",
                "`",
                "\\",
                "=",
                " ",
                "\n",
                "\t",
                "/",
                "-",
                "--",
                "-->",
                "]]>",
                "]",
                ",",
                ";",
                "&amp;",
                "&#",
                "</script>",
                "</style>",
                "</textarea>",
                "<!--",
                "<script>",
                "${",
                "%",
                "+",
                "#",
                "?",
                ":",
                "javascript:",
                "java",
                "script",
                "\u2028",
                "😀");
        return joined(
                Arbitraries.oneOf(
                        awkward,
                        Arbitraries.strings()
                                .withCharRange(' ', '~')
                                .withCharRange('\u00A0', '\u04FF')
                                .ofMaxLength(3)),
                8);
    }

    private static Arbitrary<String> joined(Arbitrary<String> pieces, int most) {
        return pieces.list().ofMaxSize(most).map(list -> String.join("", list));
    }

    private static String render(String name, String source, String text) {
        return AUTO.parse(source, name).render(Map.of("v", text));
    }

    @Property(seed = SEED, tries = 1000)
    void anySourceParsesOrThrowsALiquidException(@ForAll("sources") String source) {
        for (Syntax syntax : Syntax.values()) {
            Liquid liquid = engines.computeIfAbsent(
                    syntax,
                    key -> Liquid.builder().syntax(key).escaping(Escaping.HTML).build());
            try {
                assertThat(liquid.parse(source).source()).isEqualTo(source.replaceFirst("^\uFEFF", ""));
            } catch (LiquidException refused) {
                assertThat(refused).hasNoCause();
                assertThat(refused.line()).isBetween(1, source.split("\n", -1).length);
            }
        }
    }

    @Property(seed = SEED, tries = 1000)
    void anySourceRendersOrThrowsALiquidException(
            @ForAll @IntRange(max = 0xFFFF) int settings, @ForAll("sources") String source) {
        FuzzTarget.run(settings, source);
    }

    @Property(seed = SEED, tries = 400)
    void textStaysTextInHtml(@ForAll("texts") String text) throws IOException {
        Document page = Jsoup.parse(render("page", """
                <p title="{{ v }}" lang='{{ v }}' dir={{ v }} onclick="{{ v | json }}">{{ v }}</p>\
                <textarea>.{{ v }}</textarea><!--{{ v }}--><style>{{ v }}</style>\
                <script>"{{ v }}"</script><script>{{ v | json }}</script>\
                {% capture c %}{{ v }}{% endcapture %}<a href="/?q={{ v }}" title="{{ c }}">{{ c | append: v }}</a>""", text));
        Element paragraph = page.selectFirst("p");
        Element link = page.selectFirst("a");

        assertThat(page.body().select("*"))
                .extracting(Element::tagName)
                .containsExactly("body", "p", "textarea", "style", "script", "script", "a");
        assertThat(paragraph.attributesSize()).isEqualTo(4);
        assertThat(List.of(
                        paragraph.attr("title"),
                        paragraph.attr("lang"),
                        paragraph.attr("dir"),
                        paragraph.wholeText(),
                        JSON.readValue(paragraph.attr("onclick"), String.class),
                        page.selectFirst("textarea").wholeText().substring(1),
                        JSON.readValue(page.select("script").get(0).data(), String.class),
                        JSON.readValue(page.select("script").get(1).data(), String.class),
                        URLDecoder.decode(link.attr("href").substring("/?q=".length()), StandardCharsets.UTF_8),
                        link.attr("title")))
                .containsOnly(text);
        assertThat(link.wholeText()).isEqualTo(text + text);
    }

    @Property(seed = SEED, tries = 400)
    void twoTextsNeverMakeAForbiddenScheme(@ForAll("texts") String first, @ForAll("texts") String second) {
        String page = AUTO.parse("<a href=\"{{ a }}{{ b }}\">").render(Map.of("a", first, "b", second));
        String url = Jsoup.parse(page).selectFirst("a").attr("href");

        assertThat(url.replaceAll("^ +", "").replaceAll("[\t\n]", "").stripLeading())
                .doesNotMatch("(?is)(?!https?:|mailto:|tel:|about:invalid)[a-z][a-z0-9+.-]*:.*");
        assertThat(url.equals(first + second) || url.startsWith("about:invalid"))
                .as(url)
                .isTrue();
    }

    @Property(seed = SEED, tries = 200)
    void textStaysTextInXml(@ForAll("texts") String text) throws Exception {
        String page = render("feed.xml", "<a b=\"{{ v }}\">{{ v }}<!--{{ v }}--><![CDATA[{{ v }}{{ v }}]]></a>", text);

        var root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(page)))
                .getDocumentElement();

        assertThat(root.getAttribute("b")).isEqualTo(text);
        assertThat(root.getTextContent()).isEqualTo(text.repeat(3));
    }

    @Property(seed = SEED, tries = 200)
    void textStaysTextInJson(@ForAll("texts") String text) throws IOException {
        String page = render("data.json", "[\"{{ v }}\", {{ v }}, {{ v | json }}]", text);

        assertThat(JSON.readValue(page, String[].class)).containsExactly(text, text, text);
    }

    @Property(seed = SEED, tries = 200)
    void textIsOneFieldAndNoFormulaInCsv(@ForAll("texts") String text) {
        Matcher field = CSV_FIELD.matcher(render("export.csv", "{{ v }}", text));

        assertThat(field.matches()).isTrue();
        assertThat(field.group(1) == null ? field.group(2) : field.group(1).replace("\"\"", "\""))
                .isEqualTo(text.matches("(?s)[-=+@\t].*") ? "'" + text : text);
    }
}
