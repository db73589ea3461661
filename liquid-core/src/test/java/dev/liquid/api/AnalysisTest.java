package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.rows;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Analysis;
import dev.liquid.analysis.Reference;
import dev.liquid.analysis.SyntaxNode;
import dev.liquid.errors.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    private final Liquid liquid = withTemplates(
                    "card", "{{ card.title | escape }}{{ size }}{{ shop.name }}{% assign done = 1 %}",
                    "base", "{{ heading }}{{ content_for_layout }}{% block b %}{{ footer }}{% endblock %}",
                    "tree", "{{ node.name }}{% render 'tree' for node.children as node %}",
                    "outer", "\n{% render 'gone' %}",
                    "calls_broken", "{% render 'broken' %}",
                    "broken", "{% nope %}")
            .build();

    @TestFactory
    Stream<DynamicTest> variablesThatComeFromOutside() {
        return rows(
                """
                {{ a.b[0]['c'] | append: d | default: e, allow_false: f }}{{ a.b[0].c }} => a.b[0].c, d, e, f
                {{ a[b.c].d }}{{ a['two words'] }}{{ self.e }}{{ self['f'].g }} => a[b.c].d, b.c, a['two words'], e, f.g
                {% assign a = b %}{{ a.x }}{% capture c %}{{ d }}{% endcapture %}{{ c }} => b, d
                {{ a }}{% assign a = 1 %}{% assign b = b | plus: 1 %} => a, b
                {% if a > b or c %}{% assign d = 1 %}{% endif %}{{ d }} => a, b, c, d
                {% if a %}{% assign d = 1 %}{% elsif b %}{% assign d = 2 %}{% else %}{% assign d = 3 %}{% endif %}{{ d }} => a, b
                {% case a %}{% when b, 1 %}{{ c }}{% else %}{{ d }}{% endcase %} => a, b, c, d
                {% for x in xs limit: n offset: continue %}{{ x.y }}{{ forloop.index }}{% else %}{{ e }}{% endfor %}{{ x }} => xs, n, e, x
                {% for i in (a..b) %}{% assign c = 1 %}{% endfor %}{{ c }} => a, b, c
                {% tablerow x in xs cols: n %}{{ x }}{{ tablerowloop.col }}{% endtablerow %} => xs, n
                {% cycle g: a, 'b' %}{% echo c %}{% increment n %}{{ n }}{% ifchanged %}{{ d }}{% endifchanged %} => g, a, c, d
                {% liquid⏎assign a = b⏎echo a⏎echo c %} => b, c
                {% raw %}{{ a }}{% endraw %}{% comment %}{{ b }}{% endcomment %}{{ nil }}{{ true }}{% if 1 == empty %}{% endif %} =>
                {% render 'card' with a, size: b %}{% include c %} => a, b, c
                {% include 'card', x: a, y: x %}{% render 'card', z: b, y: z %} => a, b, z
                {{ content_for_layout }}{% for x in xs %}{{ self.x }}{% block b %}{{ x }}{% endblock %}{% endfor %} => content_for_layout, xs
                {% layout none %}{% block b %}{{ block.super }}{{ block.super.size }}{{ a }}{% endblock %} => a
                """,
                (source, paths) -> assertThat(
                                String.join(", ", liquid.parse(source).analyze().variablePaths()))
                        .isEqualTo(paths));
    }

    @TestFactory
    Stream<DynamicTest> partialsAreFollowedWhenAsked() {
        return rows(
                """
                {% render 'card' with a, size: 1 %}{{ done }} => a, shop.name, done
                {% assign size = 1 %}{% render 'card' %} => card.title, size, shop.name
                {% assign size = 1 %}{% include 'card' with a %}{{ done }} => a, shop.name
                {% layout 'base' %}{% assign heading = 1 %} => footer
                {% layout 'base', heading: a %} => a, footer
                {% render 'tree', node: root %} => root
                {% include 'base' %} => heading, content_for_layout, footer
                {% for size in a %}{% include 'card' with size %}{% endfor %} => a, shop.name
                """,
                (source, paths) -> assertThat(String.join(
                                ", ", liquid.parse(source).analyzeWithPartials().variablePaths()))
                        .isEqualTo(paths));
    }

    @Test
    void variableNamesAreTheKeysOfTheModel() {
        Analysis analysis = liquid.parse("{{ a.b }}{{ a[0] }}{{ self['c d'].e }}{{ self[\"it's\"] }}{{ self[f] }}")
                .analyze();

        assertThat(analysis.variableNames()).containsExactly("a", "c d", "it's", "f");
    }

    @Test
    void everyUseHasItsPosition() {
        Analysis analysis = liquid.parse(
                        "{% if a %}\n{{ a | upcase }}{% render 'card' %}{% endif %}\n{% include a %}", "page")
                .analyzeWithPartials();

        assertThat(described(analysis.variables()))
                .containsExactly(
                        "a page:1:7",
                        "a page:2:4",
                        "card.title card:1:4",
                        "size card:1:29",
                        "shop.name card:1:39",
                        "a page:3:12");
        assertThat(described(analysis.filters())).containsExactly("upcase page:2:8", "escape card:1:17");
        assertThat(described(analysis.tags()))
                .containsExactly("if page:1:1", "render page:2:17", "assign card:1:51", "include page:3:1");
        assertThat(described(analysis.partials())).containsExactly("card page:2:27");
        assertThat(described(analysis.dynamicPartials())).containsExactly("a page:3:12");
    }

    private static List<String> described(List<Reference> references) {
        return references.stream().map(use -> use.name() + " " + use.position()).toList();
    }

    @ParameterizedTest
    @CsvSource({"outer, outer:2:11: The template 'gone' was not found", "calls_broken, broken:1:1: Unknown tag"})
    void followingFailsAtAMissingOrBrokenPartialAndShowsTheCaller(String partial, String message) {
        Template template = liquid.parse("{% render '" + partial + "' %}", "page");

        assertThat(template.analyze().partials()).hasSize(1);
        assertThat(failureOf(template::analyzeWithPartials))
                .hasMessageStartingWith(message)
                .hasMessageEndingWith("called from page:1:11");
    }

    @Test
    void checkFindsUnknownFiltersAndMissingTemplatesInBranchesThatNeverRun() {
        String source = """
                {% layout 'bsae' %}{% if false %}
                {{ a | upcse | size }}{% render 'gone' %}{% render 'card' %}{% include name %}
                {% liquid
                assign b = a | nope %}{% endif %}""";

        List<Problem> problems = liquid.parse(source, "page").check();

        assertThat(problems)
                .extracting(
                        problem -> problem.position() + " " + problem.message().split(" Tried", 2)[0])
                .containsExactly(
                        "page:1:11 The template 'bsae' was not found. Did you mean 'base'?",
                        "page:2:8 Unknown filter 'upcse'. Did you mean 'upcase'?",
                        "page:2:33 The template 'gone' was not found.",
                        "page:4:16 Unknown filter 'nope'.");
        assertThat(liquid.template("tree").check()).isEmpty();
        assertThat(engine().strictFilters(false).build().parse("{{ a | nope }}").check())
                .isEmpty();
    }

    @Test
    void theSyntaxTreePrints() {
        Template template = liquid.parse("""
                {% for p in (1..n) reversed -%}
                {% if p[k] > 1 and x %}{{ "it's" | f: 2, k: nil }}{% else %}"no"
                {% endif %}{% endfor %}""", "page");

        assertThat(template.syntaxTree()).hasToString("""
                template "page" 1:1
                  tag "for" 1:1
                    name "p" 1:8
                    range 1:13
                      literal "1" 1:14
                      variable "n" 1:17
                    keyword "reversed" 1:20
                    tag "if" 2:1
                      comparison ">" 2:7
                        variable "p[k]" 2:7
                          variable "k" 2:9
                        literal "1" 2:14
                      operator "and" 2:16
                      variable "x" 2:20
                      output 2:24
                        literal "\\"it's\\"" 2:27
                        filter "f" 2:36
                          literal "2" 2:39
                          keyword "k" 2:42
                            literal "nil" 2:45
                      branch "else" 2:51
                        text "\\"no\\"\\n" 2:61
                """);
    }

    @Test
    void theSyntaxTreeCanBeWalkedButNotChanged() {
        SyntaxNode tree = liquid.parse("a{% raw %}{{ b }}{% endraw %}{% liquid echo c | d %}")
                .syntaxTree();

        assertThat(tree.walk().map(SyntaxNode::text))
                .containsExactly("<template>", "a", "raw", "{{ b }}", "liquid", "echo", "c", "d");
        assertThrows(UnsupportedOperationException.class, () -> tree.children().clear());
    }
}
