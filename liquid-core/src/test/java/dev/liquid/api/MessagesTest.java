package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.TemplateNotFoundException;
import dev.liquid.loaders.TemplateLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a template's author reads when something is wrong. */
class MessagesTest {
    record Product(String title) {}

    private static final Map<String, Object> MODEL =
            model("product", new Product("Mug"), "text", "2", "list", List.of(1), "day", LocalDate.of(2024, 1, 1));

    @Test
    void aMessageHasTheNameLineColumnAndAnExcerptWithACaret() {
        Template template = engine().build().parse("first\r\n\t😀 {{ 1 | upcse }}\r\nlast", "mail.txt", 10);

        LiquidException failure = failureOf(() -> template.render(null));

        assertThat(failure).hasMessage("""
                mail.txt:11:11: undefined filter upcse. Did you mean 'upcase'?
                  11 | \t😀 {{ 1 | upcse }}
                     | \t         ^^^^^""");
        assertThat(failure.problem().position()).isEqualTo(new Position("mail.txt", 11, 11));
        assertThat(failure.problem().length()).isEqualTo(5);
        assertThat(failure.source()).startsWith("first");
    }

    @Test
    void theExcerptOfALongLineIsCutAroundTheFault() {
        String padding = "x".repeat(5000);

        String excerpt = failureOf(() -> render(padding + "{% nope %}" + padding, null))
                .problem()
                .excerpt();

        List<String> lines = excerpt.lines().toList();
        assertThat(lines.get(0)).hasSizeLessThan(160).contains("| ...x").endsWith("x...");
        assertThat(lines.get(1).indexOf('^')).isEqualTo(lines.get(0).indexOf("{% nope"));
    }

    @TestFactory
    Stream<DynamicTest> blocksAndDelimiters() {
        return failures(engine(), () -> MODEL, """
                ⏎{% if a %}⏎ {% endfor %} => 2: Found 'endfor' where 'endif' was due, to close the 'if' opened on line 2.
                {% for a in b %}{% if a %}{% endfor %} => 27: Found 'endfor' where 'endif' was due
                a {% if a %} => 3: The 'if' block is never closed: 'endif' is missing.
                {% comment %} => 1: 'endcomment' is missing
                {% raw %} => 1: 'endraw' is missing
                a {{ b => 3: '{{' is never closed: '}}' is missing.
                {{ a } => 1: '{{' is never closed
                {{ a <p>{{ b }} => 1: '{{' is never closed
                {% assign a = 1 => 1: '{%' is never closed: '%}' is missing.
                {{ '}' }} => 1: An output ends at its first }, even in a string
                {% endif %} => 1: 'endif' has no open block to close.
                {% for a in b %}{% when 1 %}{% endfor %} => 17: 'when' belongs directly inside 'case', but the open block is the 'for'
                {% liquid⏎  echo 1⏎  nope %} => 3: Unknown tag 'nope'
                """);
    }

    @TestFactory
    Stream<DynamicTest> didYouMean() {
        return failures(withTemplates("shop/card", "").strictVariables(true), () -> MODEL, """
                {% if a %}{% elseif b %}{% endif %} => 11: Unknown tag 'elseif'. Did you mean 'elsif'?
                {% if a %}{% elif b %}{% endif %} => 11: Did you mean 'elsif'?
                {% asign a = 1 %} => 1: Did you mean 'assign'?
                {% set a = 1 %} => 1: Did you mean 'assign'?
                {% extends 'base' %} => 1: Did you mean 'layout'?
                {{ 1 | dividedby: 2 }} => 8: Did you mean 'divided_by'?
                {{ 1 | safe }} => 8: Did you mean 'raw'?
                {{ prodcut }} => 4: undefined variable prodcut. Did you mean 'product'?
                {% assign total = 1 %}{{ totl }} => 26: Did you mean 'total'?
                {% for item in list %}{{ itme }}{% endfor %} => 26: Did you mean 'item'?
                {{ product.titel }} => 12: Did you mean 'title'?
                {{ list.length }} => 9: Did you mean 'size'?
                {% render 'shop/crad' %} => 1: Did you mean 'shop/card'? Tried: 'shop/crad' in the map of templates
                """);
    }

    @TestFactory
    Stream<DynamicTest> marksOfEditors() {
        return failures(engine(), () -> MODEL, """
                {{ a | append: “b” }} => 16: curly quote (“)
                {% assign a = ‘b’ %} => 15: curly quote (‘)
                {% render “card” %} => 11: curly quote
                {{ a\u00A0| upcase }} => 5: non-breaking space (U+00A0)
                {%\u00A0assign a = 1 %} => 1: non-breaking space
                {{ a\u200B }} => 5: invisible character (U+200B)
                {% if a &gt; 1 %}{% endif %} => 9: HTML entity &gt;, as rich-text editors leave them: write > instead.
                {% if a == &quot;b&quot; %}{% endif %} => 12: HTML entity &quot;
                {{ a&nbsp;}} => 5: HTML entity &nbsp;
                """);
    }

    @TestFactory
    Stream<DynamicTest> habitsOfOtherLanguages() {
        return failures(engine(), () -> MODEL, """
                {% if a = 1 %}{% endif %} => 9: Write == to compare.
                {% if a && b %}{% endif %} => 9: Write 'and' for &&.
                {% if a || b %}{% endif %} => 9: Write 'or' for ||.
                {% if !a %}{% endif %} => 7: Liquid has no negation
                {% if not a %}{% endif %} => 11: Liquid has no negation
                {% if (a or b) and c %}{% endif %} => 10: Conditions have no parentheses
                {% if a in b %}{% endif %} => 9: Write 'list contains item'
                {% if a | size > 1 %}{% endif %} => 9: Filters do not work here
                {% if {{ a }} %}{% endif %} => 7: write a variable without braces
                {% for a in b | sort %}{% endfor %} => 15: Filters do not work here
                {% for a in 1..3 %}{% endfor %} => 14: A range stands in parentheses
                {% for k, v in b %}{% endfor %} => 9: A loop has one variable
                {% for a of b %}{% endfor %} => 10: expected 'in' but found 'of'. The form is {% for item in list
                {% assign a = [1, 2] %} => 17: Liquid has no array literals
                {% assign a = b > 1 %} => 17: A comparison works only in
                {% render card %} => 11: expected a quoted name but found 'card'
                {{ a + 1 }} => 6: Liquid has no arithmetic operators
                {{ a ? 1 : 2 }} => 6: Liquid has no ?: operator
                {{ a || 'b' }} => 7: write | default: value
                {{ a.b() }} => 7: Liquid calls no methods
                {{ a | truncate(3) }} => 16: arguments follow a colon, without parentheses: truncate: a, b.
                {{ a | append 'b' }} => 15: arguments follow a colon
                {{ a | append: {{ b }} }} => 16: write a variable without braces
                {{ 'a }} => 4: found a quote. Is a string not closed?
                {{ größe }} => 6: A name holds only ASCII letters
                {% if text > 1 %}{% endif %} => 12: got the string '2' and 1. Turn text into a number with | plus: 0.
                {% if day > 'now' %}{% endif %} => 11: To compare a date with text
                {{ text | append }} => 11: 'append' takes 1 argument.
                """);
    }

    @Test
    void oneParseReportsAllSyntaxErrorsAsData() {
        String source = """
                {{ a | }}
                {% if a = 1 %}{{ b c }}{% endif %}
                {% nope %}{% endnope %}
                {% for a in b %}{% if a %}{% endfor %}
                {{ fine }} {{ open {% assign ok = 1 %}
                {% case a %}""";

        LiquidSyntaxException failure = assertThrows(LiquidSyntaxException.class, () -> render(source, null));

        assertThat(failure.problems())
                .extracting(problem ->
                        problem.position().line() + ":" + problem.position().column())
                .containsExactly("1:8", "2:9", "2:20", "3:1", "4:27", "5:12", "6:1");
        assertThat(failure.problems())
                .allSatisfy(problem -> assertThat(failure).hasMessageContaining(problem.toString()));
    }

    @ParameterizedTest
    @CsvSource({
        "{{ 1 | divided_by: 0 }}, dev.liquid.errors.LiquidRenderException",
        "{% nope %}, dev.liquid.errors.LiquidSyntaxException",
        "{% render \"gone\" %}, dev.liquid.errors.TemplateNotFoundException"
    })
    void aFailureInAPartialShowsTheChainOfCallers(String fault, Class<?> type) {
        Liquid liquid = withTemplates(
                        "page", "{% layout 'base' %}",
                        "base", "\n{% for i in (1..1) %}{% include 'list' %}{% endfor %}",
                        "list", " {% render 'item' %}",
                        "item", "\n\n" + fault)
                .build();

        LiquidException failure = failureOf(() -> liquid.template("page").render(null));

        assertThat(failure).isInstanceOf(type).hasMessageStartingWith("item:3:").hasMessageEndingWith("""
                ^
                  called from list:1:2
                  called from base:2:22
                  called from page:1:1""");
        assertThat(failure.source()).endsWith(fault);
    }

    @Test
    void aMissingTemplateListsThePlacesTried(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("product.liquid"), "");
        Liquid liquid = engine().loader(TemplateLoader.directory(folder))
                .loaderFirst(TemplateLoader.classpath("views"))
                .build();

        TemplateNotFoundException failure =
                assertThrows(TemplateNotFoundException.class, () -> liquid.template("prodcut"));

        assertThat(failure.missingName()).isEqualTo("prodcut");
        assertThat(failure)
                .hasMessageEndingWith("Did you mean 'product'? Tried: classpath:/views/prodcut.liquid, "
                        + folder.resolve("prodcut.liquid"));
        assertThat(failureOf(() -> engine().build().template("a"))).hasMessageContaining("the engine has no loader");
    }
}
