package dev.liquid.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Flavor;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JekyllTest {
    private static final Map<String, Object> MODEL = Map.of(
            "site", Map.of("url", "https://Example.org:443", "baseurl", "app/"),
            "words", List.of("c", "a", "b"),
            "books",
                    List.of(
                            Map.of(
                                    "name",
                                    "Dune",
                                    "year",
                                    1965,
                                    "stars",
                                    5,
                                    "code",
                                    "10",
                                    "shelves",
                                    Set.of("old", "new"),
                                    "by",
                                    Map.of("name", "Herbert", "born", 1920)),
                            Map.of(
                                    "name",
                                    "Solaris",
                                    "year",
                                    "1961",
                                    "stars",
                                    4,
                                    "code",
                                    "9",
                                    "shelves",
                                    new String[0],
                                    "by",
                                    Map.of("name", "Lem")),
                            Map.of("name", "Stoner", "year", "1965", "code", "x")));

    private final Liquid liquid = Liquid.builder()
            .flavor(Flavor.JEKYLL)
            .clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
            .loader(TemplateLoader.of(Map.of(
                    "_includes/show.html", "[{{ include.a }};{{ include.b }}]",
                    "_includes/outer.html", "{% include show.html %}{% include show.html b=2 %}",
                    "_includes/stop.html", "{% assign stopped = i %}{% break %}",
                    "blog/post.md", "{% include_relative parts/a.md x=1 %}",
                    "blog/parts/a.md", "{% include_relative b.md %}",
                    "blog/b.md", "{{ include.x }}{{ title }}")))
            .build();

    /** The results are those of Jekyll 4.3. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ books | where: 'year', '1965' | map: 'name' | join }} => Dune Stoner
            {{ books | where: 'shelves', 'new' | map: 'name' | join }} => Dune
            {{ books | where: 'shelves', empty | map: 'name' | join }} => Solaris Stoner
            {{ books | where: 'shelves', '' | size }} => 0
            {{ books | where: 'by.name', 'Lem' | map: 'name' | join }} => Solaris
            {{ books | where: 'stars', nil | map: 'name' | join }} => Stoner
            {% assign b = books | find: 'year', 1961 %}{{ b.name }} => Solaris
            {% for n in (4..5) %}{{ books | where_exp: 'b', 'b.stars == n' | map: 'name' | join }}{% endfor %} => SolarisDune
            {% assign b = 'kept' %}{{ books | where_exp: 'b', 'b.stars and b.stars > 4' | size }} {{ b }} => 1 kept
            {{ (1..9) | find_exp: 'n', 'n > 6' }} => 7
            {{ books | group_by: 'year' | map: 'size' | join }} => 2 1
            {{ (1..5) | group_by_exp: 'n', 'n | modulo: 2' | jsonify }} => [{"name":1,"items":[1,3,5],"size":3},{"name":0,"items":[2,4],"size":2}]
            {{ books | sort: 'stars' | map: 'name' | join }} => Stoner Solaris Dune
            {{ books | sort: 'stars', 'last' | map: 'name' | join }} => Solaris Dune Stoner
            {{ books | sort: 'code' | map: 'code' | join }} => 9 10 x
            {{ books[0].by | sort | jsonify }} => [["born",1920],["name","Herbert"]]
            {{ words | push: 'x' | unshift: 'y' | join }} {{ words | size }} => y c a b x 3
            {{ words | pop | shift | join }}{{ words | pop: 9 | size }} => a0
            {{ words | array_to_sentence_string: 'or' }} => c, a, or b
            {{ words | shift | array_to_sentence_string }} => a and b
            {{ words | sample: 9 | sort | join }} => a b c
            {{ nothing | push: 1 }}{{ 'text' | where: 'a', 1 }} => text
            {{ 'Œuvre: Straße & Łódź 日本' | slugify: 'latin' }} => oeuvre-strasse-lodz
            {{ '--Ça va, İSTANBUL?' | slugify }} {{ 'a_b (c)?' | slugify: 'pretty' }} => ça-va-i̇stanbul a_b-(c)
            {{ 'hello 世界 wide' | number_of_words }} {{ 'hello 世界 wide' | number_of_words: 'auto' }} => 3 4
            {{ "it's <b>" | xml_escape }} {{ words | first | inspect }} => it&apos;s &lt;b&gt; &quot;c&quot;
            {{ 'a b&c/é' | cgi_escape }} {{ 'a b&c/é%20[' | uri_escape }} => a+b%26c%2F%C3%A9 a%20b&c/%C3%A9%20[
            {{ '  a   b ' | normalize_whitespace }}. => a b.
            {{ '-3.9x' | to_integer }} {{ 2.9 | to_integer }} {{ nil | to_integer }} {{ false | to_integer }} => -3 2 0 0
            {{ 'a/../b c/./?q=é+%2b&x#y z' | relative_url }} => /app/b%20c/?q=%C3%A9+%2B&x#y%20z
            {{ 'ﬁle.css' | absolute_url }} {{ 'mailto:a@b' | absolute_url }} => https://example.org/app/file.css mailto:a@b
            {{ '/docs/index.html' | strip_index }} {{ '/myindex.html' | strip_index }} => /docs/ /myindex.html
            {{ '2021-12-22 23:30 -0500' | date_to_xmlschema }} => 2021-12-23T04:30:00+00:00
            {{ '2021-12-22' | date_to_rfc822 }}{{ '' | date_to_rfc822 }} => Wed, 22 Dec 2021 00:00:00 +0000
            {{ '2021-09-02' | date_to_string }} {{ '2021-09-12' | date_to_string: 'ordinal' }} => 02 Sep 2021 12th Sep 2021
            {{ '2021-09-22' | date_to_long_string: 'ordinal', 'US' }} => September 22nd, 2021
            {% include show.html a=words.size b="say \\"x\\"" %}{{ include.a }} => [3;say "x"]
            {% include outer.html a=1 %} => [1;][;2]
            {% assign n = 'SHOW' %}{% include {{ n | downcase }}.html a = true %} => [true;]
            {% for i in (1..3) %}{{ i }}{% include stop.html %}{% endfor %}{{ stopped }} => 11
            """)
    void printsWhatJekyllPrints(String template, String expected) {
        assertThat(liquid.parse(template).render(MODEL)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ nil | sort }} => 1:10: Cannot sort a null object
            {{ books | sort: 'a', 'middle' }} => 1:12: Invalid nils order: 'middle'
            {{ words | pop: -1 }} => 1:12: negative array size
            {{ 'soon' | date_to_string }} => 1:13: Invalid Date: the string 'soon'
            {{ words | where_exp: 'w', 'w ==' }} => 1:12: The expression 'w ==' cannot be read
            {{ words | where_exp: 'w', 'w > 1' }} => 1:12: comparison of String with 1 failed
            {% include ../secret.html %} => 1:1: Invalid file name '../secret.html'
            {% include {{ nothing }} %} => 1:1: Invalid file name ''
            {% include gone.html %} => '_includes/gone.html'
            {% include show.html a %} => 1:24: Syntax error in 'include'
            """)
    void aFailureNamesItsCauseAndPlace(String template, String message) {
        assertThatThrownBy(() -> liquid.parse(template).render(MODEL))
                .isInstanceOf(LiquidException.class)
                .hasMessageContaining(message);
    }

    @Test
    void includeRelativeGoesByThePageInRenderAndAnalysis() {
        Template post = liquid.template("blog/post.md");
        assertThat(post.render(Map.of("title", "!"))).isEqualTo("1!");
        assertThat(post.analyzeWithPartials().variablePaths()).containsExactly("title");
    }

    @Test
    void analysisAndCheckSeeIntoQuotedExpressions() {
        Template template = liquid.parse(
                "{{ books | where_exp: 'b', 'b.year > since' | group_by_exp: 'b', 'b.name | upcse' | find_exp: 'b', '<' }}");
        assertThat(template.analyze().variablePaths()).containsExactly("books", "since");
        assertThat(template.check()).singleElement().asString().startsWith("<template>:1:76: Unknown filter 'upcse'");
    }

    @Test
    void sortSurvivesKeysThatHaveNoConsistentOrder() {
        List<Map<String, String>> items = new Random(1)
                .ints(2000, 0, 300)
                .mapToObj(n -> Map.of("k", n + (n % 3 == 0 ? "a" : "")))
                .toList();
        assertThat(liquid.parse("{{ items | sort: 'k' | size }}").render(Map.of("items", items)))
                .isEqualTo("2000");
    }

    @Test
    void shopifysFlavorHasNoneOfIt() {
        assertThat(Liquid.builder().build().parse("{{ 1 | slugify }}").check()).hasSize(1);
    }
}
