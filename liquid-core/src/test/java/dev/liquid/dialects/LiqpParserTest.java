package dev.liquid.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.extensions.Tag;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import liqp.TemplateParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares how this parser and Liqp's read markup. */
class LiqpParserTest {
    private static final long SEED = 20_240_301;

    /** The kinds of difference in docs/from-liqp.md that one changed character can make. */
    private static final Pattern LISTED = Pattern.compile(
            "\\w-[%}]}|\\{%-?\\s*[^\\w\\s-]|\\{% -|#[^\\n]*}}|\\[-?\\d\\.]|(?s:(?:append|default)[^|]*,)");

    private static final Pattern PRINTED_HASH = Pattern.compile("\\{[\\w-]+=");

    private final Liquid liquid = Liquid.builder().flavor(Flavor.LIQP).build();
    private final List<Liquid> inEverySyntax = Stream.of(Syntax.values())
            .map(syntax -> liquid.toBuilder().syntax(syntax).build())
            .toList();

    private static Optional<String> inLiqp(String template) {
        try {
            return Optional.of(TemplateParser.DEFAULT.parse(template).render(LiqpMarkup.model()));
        } catch (RuntimeException refused) {
            return Optional.empty();
        }
    }

    private static String render(Liquid engine, String template) {
        return engine.parse(template).render(LiqpMarkup.model());
    }

    /** Returns how many of the templates Liqp rendered. */
    private int compare(Stream<String> templates) {
        Liquid lax = liquid.toBuilder().syntax(Syntax.LAX).build();
        int rendered = 0;
        for (String template : templates.toList()) {
            Optional<String> expected =
                    inLiqp(template).filter(PRINTED_HASH.asPredicate().negate());
            if (expected.isPresent()) {
                rendered++;
                assertThat(render(liquid, template)).as(template).isEqualTo(expected.get());
                assertThat(render(lax, template)).as(template).isEqualTo(expected.get());
            }
        }
        return rendered;
    }

    @Test
    void generatedTemplatesRenderAsInLiqp() {
        assertThat(compare(Stream.generate(new LiqpMarkup(SEED)::template).limit(1000)))
                .isGreaterThan(950);
    }

    @Test
    void damagedTemplatesThatLiqpRendersDoSoHereUnlessTheirKindIsListed() {
        assertThat(compare(Stream.generate(new LiqpMarkup(SEED)::damaged)
                        .filter(LISTED.asPredicate().negate())
                        .limit(1000)))
                .isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ 2nd }} => <2nd>
            {{ k.2fa }} => k.2fa
            {{ 'a{x}' | replace: '{x}', 'y' }} => ay
            {% assign s = '%}' %}{{ s }}{{ '}}' }} => %}}}
            {{ k.contains }} {{ contains }} => k.contains <contains>
            {{ a? }} {{ list[0]? }} => <a> x
            {{ 2. }} => 2.0
            {% if a # it's set %}yes{% endif %} => yes
            {{ nil | default: 1 < 2 }} => true
            {{ true == 1 < 2 }} => true
            {% cycle 'a,b', 'c' %} => a,b
            {% comment %}{% comment %}{% endcomment %}a{% comment %}{% endcomment %} => a
            """)
    void readsWhatShopifysFlavorDoesNot(String template, String expected) {
        assertThat(inLiqp(template)).contains(expected);
        assertThat(inEverySyntax)
                .allSatisfy(engine -> assertThat(render(engine, template)).isEqualTo(expected));
        String inShopifys;
        try {
            inShopifys = render(Liquid.builder().build(), template);
        } catch (LiquidSyntaxException refused) {
            return;
        }
        assertThat(inShopifys).isNotEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ %a }} => <a> => error
            {% if a %}1{% - endif %} => 1 => error
            {% raw x %}y{% endraw %} => x => error
            [{{ a-}}] => [] => [<a>]
            {% increment c, %}{% increment c %} => 01 => 00
            """)
    void differsAsTheDocsSay(String template, String liqp, String own) {
        assertThat(inLiqp(template)).contains(liqp);
        if (own.equals("error")) {
            assertThatThrownBy(() -> liquid.parse(template)).isInstanceOf(LiquidSyntaxException.class);
        } else {
            assertThat(render(liquid, template)).isEqualTo(own);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% note it's %}a{% note that's %}",
                "{% comment %}{% if a == \"b %}{% endcomment %}<a href=\"x\">{{ a }}",
                "{% comment %}{% comment %}{% endcomment %}{% endcomment %}a",
                "{% liquid\n # don't\n echo a\n%}'{{ b }}",
                "{% if n==2and a %}a{% endif %}{% assign x.y = 1 %}{% for i in (1..3), limit: 2 %}{{ i }}{% endfor %}",
                "{% note a or b %}{% for ok? in list %}{{ ok? }}{% endfor %}"
            })
    void keepsShopifysSpellings(String template) {
        Liquid.Builder builder = Liquid.builder().tag(Tag.simple("note", markup -> context -> {}));
        String expected = render(builder.build(), template);
        assertThat(render(builder.flavor(Flavor.LIQP).build(), template)).isEqualTo(expected);
    }

    @Test
    void aStringHidesOtherDelimitersToo() {
        Liquid other = liquid.toBuilder()
                .delimiters(new Delimiters("<%", "%>", "<<", ">>"))
                .build();
        assertThat(render(other, "<% assign s = '%>' %><< s | append: '>>' >>")).isEqualTo("%>>>");
    }

    @Test
    void anUnclosedStringIsReportedInItsOwnOutput() {
        assertThatThrownBy(() -> liquid.parse("{{ 'a }}\n{{ 'b' }}"))
                .isInstanceOfSatisfying(LiquidSyntaxException.class, e -> {
                    assertThat(e.problems()).hasSize(1);
                    assertThat(e.line()).isEqualTo(1);
                })
                .hasMessageContaining("Is a string not closed?");
    }

    @Test
    void warnsOfAnOptionThatALoopIgnores() {
        assertThat(liquid.parse("{% for i in list limt: 2 %}{% endfor %}").warnings())
                .singleElement()
                .asString()
                .contains("1:18: 'for' ignores the option 'limt'. Did you mean 'limit'?");
    }

    @Test
    void chainsAndGroupsStopAtTheNestingLimit() {
        for (String deep : List.of("1" + " == 1".repeat(20_000), "(".repeat(20_000) + "1" + ")".repeat(20_000))) {
            assertThatThrownBy(() -> liquid.parse("{{ " + deep + " }}")).isInstanceOf(LimitExceededException.class);
        }
        assertThat(render(liquid, "{{ " + "(".repeat(90) + "1" + ")".repeat(90) + " }}"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{ '}}' ", "{{ \"'}}{{ \" '", "{% comment %}{% comment %}{% endcomment %}", "{{ # "})
    @Timeout(20)
    void searchesEachStretchOfTextOnlyAFewTimes(String piece) {
        String template =
                "{% comment %}" + piece.repeat(900_000 / piece.length()) + "{% if %}{% endcomment %}{% oops %}";
        assertThatThrownBy(() -> liquid.parse(template)).isInstanceOf(LiquidSyntaxException.class);
    }
}
