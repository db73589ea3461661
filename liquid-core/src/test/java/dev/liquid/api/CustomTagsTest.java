package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Analysis;
import dev.liquid.analysis.Reference;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.extensions.Body;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.Extension;
import dev.liquid.extensions.Tag;
import dev.liquid.extensions.TagMarkup;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import dev.liquid.options.Whitespace;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CustomTagsTest {
    private static final Tag SHOUT = Tag.simple("shout", tag -> {
        String text = tag.text().toUpperCase(Locale.ROOT);
        return context -> context.print(text);
    });

    private static final Tag SHOW = Tag.simple("show", tag -> {
        Expression value = tag.expression();
        return context -> context.print(context.evaluate(value));
    });

    private static final Tag LINK = Tag.simple("link", tag -> {
        Expression arguments = tag.arguments();
        return context -> {
            context.printMarkup("<a href=\"");
            context.print(context.arguments(arguments).get(0));
            context.printMarkup("\">");
            context.print(context.arguments(arguments).keyword("text"));
            context.printMarkup("</a>");
        };
    });

    private static final Tag REPEAT = Tag.block("repeat", tag -> {
        Expression times = tag.expression();
        tag.declareVariable("round");
        return context -> {
            int count = context.convert(context.evaluate(times), int.class);
            for (int round = 1; round <= count; round++) {
                context.render(tag.body(), Map.of("round", round));
            }
        };
    });

    private static final Tag GIVEN = Tag.block("given", Set.of("orgiven", "else"), tag -> {
        Map<Expression, Body> choices = new LinkedHashMap<>();
        choices.put(tag.condition(), tag.body());
        for (TagMarkup branch : tag.branches()) {
            choices.put(branch.name().equals("else") ? branch.expression("true") : branch.condition(), branch.body());
        }
        return context -> choices.keySet().stream()
                .filter(context::test)
                .findFirst()
                .ifPresent(choice -> context.render(choices.get(choice)));
    });

    private static final Tag LET = Tag.simple("let", tag -> {
                int split = tag.text().indexOf(" be ");
                if (split < 0) {
                    throw tag.fail("Write: let name be value");
                }
                String name = tag.text().substring(0, split);
                Expression value = tag.expression(tag.text().substring(split + 4));
                tag.declareVariable(name);
                return context -> context.assign(name, context.evaluate(value));
            })
            .silent();

    private static final Tag CARD = Tag.block(
            "card", tag -> context -> context.renderPartial("card", Map.of("content", context.capture(tag.body()))));

    private static final Tag CODE =
            Tag.verbatim("code", tag -> context -> context.print(tag.body().source()));

    private static final Tag TRANSLATE = Tag.delimited("<<", ">>", tag -> context -> context.print("t:" + tag.text()));

    private static final Tag ATTEMPT = Tag.block("attempt", tag -> context -> {
        try {
            context.print(context.capture(tag.body()));
        } catch (LiquidException e) {
            context.print("failed");
        }
    });

    private static final Extension BUNDLE = registry -> {
        Stream.of(SHOUT, SHOW, LINK, REPEAT, GIVEN, LET, CARD, CODE, TRANSLATE, ATTEMPT)
                .forEach(registry::tag);
        registry.filter("twice", input -> input + "" + input).adapter(File.class, File::getName);
    };

    private static final Map<String, Object> MODEL =
            model("n", 2, "html", "<i>", "script", "javascript:x", "file", new File("a/b"));

    private static Liquid.Builder extended() {
        return withTemplates("card", "<div>{{ content }}{{ n }}</div>").extension(BUNDLE);
    }

    @TestFactory
    Stream<DynamicTest> tagsDoWhatBuiltInOnesCan() {
        return outputs(extended(), () -> MODEL, """
                {% shout any | text, 'at all %} => ANY | TEXT, 'AT ALL
                a {%- shout b -%} c => aBc
                {% show n | plus: 1 | twice %} {% show file %} => 33 b
                {% for i in (1..2) %}{% show i %}{% show forloop.last %}{% endfor %} => 1false2true
                {% repeat n %}{{ round }}{% endrepeat %}[{{ round }}{% repeat 0 %}x{% endrepeat %}] => 12[]
                {% repeat 2 %}{% repeat round %}{{ round }}{% endrepeat %}/{{ round }} {% endrepeat %}. => 1/1 12/2 .
                {% for i in (7..8) %}{% repeat 2 %}{{ i }}{{ forloop.index }}{% endrepeat %}{% endfor %} => 71718282
                {% repeat 3 %}{% assign n = n | plus: 1 %}{% cycle 'a', 'b' %}{% endrepeat %}{{ n }} => aba5
                {% for i in (1..3) %}{% repeat 2 %}{{ i }}{% if i == 2 %}{% break %}{% endif %}{% endrepeat %},{% endfor %} => 11,2
                {% for i in (1..3) %}{% given i == 1 %}a{% orgiven i < 3 and n %}b{% else %}c{% endgiven %}{% endfor %} => abc
                {% given n %}{% if false %}a{% else %}b{% endif %}{% else %}c{% endgiven %} => b
                {{ n }}{% let n be n | times: 4 %}{{ n }}{% let other be 1 %}{{ self['other'] }} => 281
                {% card %}{{ n }}!{% endcard %} => <div>2!</div>
                {% code %}{{ n }}{% if %}{% endcode %} => {{ n }}{% if %}
                a << hello >> {{ n }}{% if n %}<<x>>{% endif %}{% raw %}<<y>>{% endraw %} => a t:hello 2t:x<<y>>
                {% liquid⏎repeat 2⏎show round⏎endrepeat %} => 12
                {% attempt %}a{{ 1 | divided_by: 0 }}{% endattempt %} {% attempt %}b{% endattempt %} => failed b
                """);
    }

    @TestFactory
    Stream<DynamicTest> whatTagsPrintIsEscapedForItsPlace() {
        return outputs(extended().escaping(Escaping.HTML), () -> MODEL, """
                {% show html %} => &lt;i&gt;
                {% link script, text: html %} => <a href="about:invalid">&lt;i&gt;</a>
                <script>a = "{% repeat 1 %}{{ html }}{% endrepeat %}"</script> => <script>a = "\\u003Ci\\u003E"</script>
                {% card %}<b>{{ html }}</b>{% endcard %} => <div><b>&lt;i&gt;</b></div>
                """);
    }

    @TestFactory
    Stream<DynamicTest> mistakesInTagsArePositioned() {
        return failures(extended(), () -> MODEL, """
                a {% let x %} => 3: Write: let name be value
                {% let x be 1 + 1 %} => 15: Syntax error in 'let'
                {% show n | %} => 13: expected a filter's name
                {% repeat 1 %} => 1: The 'repeat' block is never closed
                {% code %} => 1: 'endcode' is missing
                a <<b => 3: '<<' is never closed: '>>' is missing.
                {% orgiven n %} => 1: 'orgiven' belongs directly inside 'given'
                {% repaet 1 %}{% endrepaet %} => 1: Did you mean 'repeat'?
                {% repeat 'x' %}{% endrepeat %} => 1: expected an integer, but got the string 'x'
                {% repeat 1 %}{{ 1 | modulo: 0 }}{% endrepeat %} => 22: divided by 0
                """);
    }

    @Test
    void exceptionsOfParsersAndRenderersAreKeptAsCauses() {
        RuntimeException bug = new IllegalStateException("bug");
        Liquid liquid = engine().tag(Tag.simple("early", tag -> {
                    throw bug;
                }))
                .tag(Tag.simple("late", tag -> context -> {
                    throw bug;
                }))
                .build();

        assertThat(failureOf(() -> liquid.parse("{% early %}")))
                .isInstanceOf(LiquidSyntaxException.class)
                .hasCause(bug);
        assertThat(failureOf(() -> liquid.parse("\n{% late %}").render(null)))
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageStartingWith("<template>:2:1: The tag 'late' failed")
                .hasCause(bug);
    }

    @Test
    void parsingMarkupWhileRenderingSaysWhereToDoIt() {
        Liquid liquid = engine().tag(Tag.simple("lazy", tag -> context -> context.evaluate(tag.expression())))
                .build();

        assertThat(failureOf(() -> liquid.parse("{% lazy 1 %}").render(null)))
                .hasMessageContaining("do it before returning the renderer");
    }

    @Test
    void aTagCannotSwallowALimit() {
        Liquid liquid = extended().limits(Limits.defaults().withSteps(10)).build();

        assertThat(failureOf(() -> liquid.parse("{% attempt %}{% repeat 99 %}{% endrepeat %}{% endattempt %}")
                        .render(null)))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aSilentTagLosesItsLineAndRunsBeforeAFragment() {
        Template template = extended()
                .whitespace(Whitespace.DROP_SILENT_LINES)
                .build()
                .parse("  {% let x be 5 %}\n{% show x %}\n{% block b %}{{ x }}{% endblock %}");

        assertThat(template.render(null)).isEqualTo("5\n5");
        assertThat(template.block("b").render(null)).isEqualTo("5");
    }

    @Test
    void analysisSeesWhatTagsReadAndDeclare() {
        Analysis analysis = extended()
                .build()
                .parse("{% let x be a.b | upcase %}{{ x }}{% repeat c %}{{ round }}{{ d }}{% endrepeat %}{{ round }}")
                .analyze();

        assertThat(analysis.variablePaths()).containsExactly("a.b", "c", "d", "round");
        assertThat(analysis.filters()).extracting(Reference::name).containsExactly("upcase");
    }

    @Test
    void aTagReplacesABuiltInAndReachesNoOtherEngine() {
        Liquid changed =
                engine().tag(Tag.simple("include", SHOUT.parser())).tag(SHOUT).build();

        assertThat(changed.parse("{% include x %}").render(null)).isEqualTo("X");
        assertThat(failureOf(() -> render("{% shout x %}", null))).hasMessageContaining("Unknown tag 'shout'");
    }

    @TestFactory
    Stream<DynamicTest> anEngineCanHaveOtherDelimiters() {
        Liquid.Builder brackets = withTemplates("part", "[[ n ]]").delimiters(new Delimiters("[%", "%]", "[[", "]]"));
        return Stream.concat(outputs(brackets, () -> MODEL, """
                        {{ n }} {% x %} [[ n | plus: 1 ]] [[ '}' ]] => {{ n }} {% x %} 3 }
                        a [%- if n -%] b [%- endif -%] [[- n -]] c => ab2c
                        [% raw %][[ n ]][% endraw %][% comment %][[ n ]][% endcomment %][% include 'part' %] => [[ n ]]2
                        """), failures(brackets, () -> MODEL, """
                        a [[ n => 3: '[[' is never closed: ']]' is missing.
                        [% for x %][% endfor %] => 10: The form is [% for item in list
                        """));
    }

    @Test
    void namesAndDelimitersThatCannotWorkAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Tag.simple("my-tag", SHOUT.parser()));
        assertThatIllegalArgumentException().isThrownBy(() -> new Delimiters("<", ">", "<", "}"));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        engine().tag(Tag.delimited("{{", "]]", SHOUT.parser())).build());
    }

    @TestFactory
    Stream<DynamicTest> anEngineCanBeRestrictedToASubset() {
        Liquid.Builder subset = extended()
                .onlyTags("if", "for", "liquid", "show")
                .withoutTag("for")
                .tag(SHOUT)
                .onlyFilters("upcase", "twice")
                .withoutFilter("twice");
        return Stream.concat(outputs(subset, () -> MODEL, """
                        {% if false %}{% else %}{% show 'a' | upcase %}{% shout b %}{% endif %} <<c>> => AB <<c>>
                        """), failures(subset, () -> MODEL, """
                        {% for i in n %}{% endfor %} => 1: Unknown tag 'for'.
                        {% liquid assign x = 1 %} => 11: Unknown tag 'assign'.
                        {{ n | downcase }} => 8: undefined filter downcase
                        {{ n | twice }} => 8: undefined filter twice
                        """));
    }

    @Test
    void anEngineListsItsTagsAndFilters() {
        Liquid liquid = engine().withoutTag("if")
                .onlyTags("if", "for")
                .tag(SHOUT)
                .onlyFilters("upcase", "abs")
                .build();

        assertThat(liquid.tagNames()).containsExactly("for", "if", "shout");
        assertThat(liquid.filterNames()).containsExactly("abs", "upcase");
    }

    @Test
    void aMisspeltNameInASubsetIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().withoutTag("inclde").build())
                .withMessage("There is no tag 'inclde'. Did you mean 'include'?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().onlyFilters("upcas").build())
                .withMessageContaining("Did you mean 'upcase'?");
    }
}
