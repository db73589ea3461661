package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CustomFiltersTest {
    enum Size {
        SMALL,
        LARGE
    }

    record Product(String title) {}

    static class ShopFilters {
        @LiquidFilter
        public String repeatText(String text, int times) {
            return text.repeat(times);
        }

        @LiquidFilter("price")
        public static BigDecimal twoPlaces(BigDecimal amount) {
            return amount == null ? null : amount.setScale(2, RoundingMode.HALF_UP);
        }

        @LiquidFilter
        public String wrap(String text, Optional<String> left, Optional<String> right) {
            return left.orElse("(") + text + right.orElse(")");
        }

        @LiquidFilter
        public String image(String name, @Keyword("size") Size size, @Keyword("width") Optional<Integer> width) {
            return name + "_" + size + width.map(pixels -> "_" + pixels).orElse("");
        }

        @LiquidFilter
        public String attributes(String name, @Keyword Map<String, Object> all) {
            return name + all;
        }

        @LiquidFilter
        public long total(long first, long... rest) {
            return first + LongStream.of(rest).sum();
        }

        @LiquidFilter
        public String local(RenderContext context, String text) {
            return text + "@" + context.locale();
        }

        @LiquidFilter
        public LocalDate nextDay(LocalDate day) {
            return day.plusDays(1);
        }

        @LiquidFilter
        public List<Integer> doubled(List<Integer> numbers) {
            return numbers.stream().map(n -> n * 2).toList();
        }

        @LiquidFilter
        public Stream<String> titles(Product[] products) {
            return Stream.of(products).map(Product::title);
        }

        @LiquidFilter
        public String typed(UUID id, Locale locale, Currency currency, boolean flag, double ratio) {
            return id.version() + " " + locale.getCountry() + " " + currency.getNumericCode() + " " + flag + " "
                    + ratio;
        }

        @LiquidFilter
        public int stock(Map<Size, Integer> counts) {
            return counts.get(Size.LARGE);
        }

        @LiquidFilter
        public String languageTag(Locale locale) {
            return locale.toLanguageTag();
        }

        @LiquidFilter
        public String pad(String text) {
            return pad(text, "_");
        }

        @LiquidFilter
        public String pad(String text, String with) {
            return with + text + with;
        }

        @LiquidFilter
        public SafeHtml bold(CharSequence text) {
            return SafeHtml.of("<b>").append(text).append(SafeHtml.of("</b>"));
        }

        @LiquidFilter
        public String load(String name) throws IOException {
            throw new IOException("no " + name);
        }

        public String helper(String text) {
            return text;
        }
    }

    private static final Map<String, Object> MODEL = model(
            "products",
            Set.of(new Product("Mug")),
            "large",
            Size.LARGE,
            "html",
            "<i>",
            "counts",
            Map.of("large", 4L),
            "locales",
            List.of(Locale.forLanguageTag("zh-Hant-TW"), Locale.forLanguageTag("sr-Latn")));

    private static Liquid.Builder shop() {
        return engine().filters(new ShopFilters());
    }

    @TestFactory
    Stream<DynamicTest> methodsGetConvertedArguments() {
        return outputs(shop(), () -> MODEL, """
                {{ 'ab' | repeat_text: 2 }} {{ 1 | repeat_text: '3' }} [{{ nil | repeat_text: 2 }}{{ 'a' | repeat_text: nil }}] => abab 111 []
                {{ 1 | price }} {{ 0.125 | price }} {{ '2.5' | price }} [{{ nil | price }}] => 1.00 0.13 2.50 []
                {{ 'a' | wrap }} {{ 'a' | wrap: '[' }} {{ 'a' | wrap: nil, ']' }} => (a) [a) (a]
                {{ 'a' | image: size: 'small' }} {{ 'a' | image: width: 9, size: large }} => a_SMALL a_LARGE_9
                {{ 'a' | attributes: id: 1, class: 'x' }} {{ 'a' | attributes }} => a{id=1, class=x} a{}
                {{ 1 | total }} {{ 1 | total: 2, '3', 4.0 }} => 1 10
                {{ 'a' | local }} => a@en
                {{ '2024-02-28' | next_day }} {{ 'now' | next_day | date: '%b %-d' }} => 2024-02-29 Mar 2
                {{ (1..3) | doubled | join }} {{ '4,5' | split: ',' | doubled | sum }} {{ 6 | doubled }} => 2 4 6 18 12
                {{ products | titles | first }} => Mug
                {{ counts | stock }} => 4
                {{ locales[0] | language_tag }} {{ locales[1] | language_tag }} => zh-Hant-TW sr-Latn
                {{ '123e4567-e89b-12d3-a456-426614174000' | typed: 'fr-CA', 'EUR', 0, 1 }} => 1 CA 978 true 1.0
                {{ 'a' | pad }} {{ 'a' | pad: '*' }} => _a_ *a*
                """);
    }

    @TestFactory
    Stream<DynamicTest> aWrongCountOrTypeIsAPositionedError() {
        return failures(shop().filter("plain", input -> input), () -> MODEL, """
                {{ 'a' | repeat_text }} => 10: wrong number of arguments (given 0): 'repeat_text' takes 1 argument.
                {{ 'a' | upcase | wrap: 1, 2, 3 }} => 19: 'wrap' takes 0 to 2 arguments.
                {{ 'a' | plain: 1 }} => 10: 'plain' takes no arguments.
                {{ 'a' | repeat_text: 'x' }} => 10: wrong argument 1 for 'repeat_text': expected an integer, but got the string 'x'
                {{ 'a' | repeat_text: 1.5 }} => 10: expected an integer, but got 1.5
                {{ 'a' | repeat_text: 9999999999 }} => 10: expected an integer closer to 0, but got 9999999999
                {{ 'a' | price }} => 10: wrong input for 'price': expected a number, but got the string 'a'
                {{ 'a' | next_day }} => 10: expected a date
                {{ 'a' | titles }} => 10: expected a Product
                {{ 1 | total: 2, 'x' }} => 8: wrong argument 2 for 'total'
                {{ 'a' | image }} => 10: 'image' needs the argument 'size:'.
                {{ 'a' | image: size: 'huge' }} => 10: expected one of SMALL, LARGE, but got the string 'huge'
                {{ 'a' | image: size: large, widht: 1 }} => 10: 'image' has no argument named 'widht'. Did you mean 'width'?
                {{ 'a' | helper }} => 10: undefined filter helper
                """);
    }

    @TestFactory
    Stream<DynamicTest> resultsAreEscapedUnlessTheyAreSafe() {
        return outputs(shop().escaping(Escaping.HTML), () -> MODEL, """
                {{ html | wrap }} => (&lt;i&gt;)
                {{ html | bold }} => <b>&lt;i&gt;</b>
                {{ html | bold | bold }} => <b><b>&lt;i&gt;</b></b>
                """);
    }

    @Test
    void aLambdaGetsPlainValuesAndTheContext() {
        List<Object> seen = new ArrayList<>();
        Liquid liquid = engine().filter("spy", (input, arguments, context) -> {
                    seen.addAll(Arrays.asList(input, arguments.positional(), arguments.keyword("k"), arguments.get(5)));
                    return context.text(context.member(arguments.get(0), "size")) + context.convert("2", int.class);
                })
                .build();

        assertThat(liquid.parse("{{ large | spy: (1..3), nil, k: 1.5 }}").render(MODEL))
                .isEqualTo("32");
        assertThat(seen).containsExactly("LARGE", Arrays.asList(List.of(1L, 2L, 3L), null), 1.5, null);
    }

    @Test
    void anExceptionIsTheCauseAndItsTextStaysOutOfThePage() {
        Template template = shop().build().parse("{{ 'x' | load }}");

        assertThat(failureOf(() -> template.render(null)))
                .hasMessageStartingWith("<template>:1:10: The filter 'load' failed")
                .hasCauseInstanceOf(IOException.class);
        assertThat(template.render(null, RenderOptions.defaults().withOnError(OnError.INLINE))
                        .text())
                .isEqualTo("Liquid error (line 1): internal");
    }

    @Test
    void aFailureMeantForTheAuthorShowsInline() {
        Liquid liquid = engine().onError(OnError.INLINE)
                .filter("picky", (input, arguments, context) -> {
                    throw context.fail("try another");
                })
                .build();

        assertThat(liquid.parse("{{ 1 | picky }}").render(null)).isEqualTo("Liquid error (line 1): try another");
    }

    @Test
    void aFilterReplacesABuiltInInItsOwnEngineOnly() {
        Liquid plain = engine().build();
        Liquid changed = plain.toBuilder().filter("upcase", input -> "mine").build();

        assertThat(changed.parse("{{ 'a' | upcase }}").render(null)).isEqualTo("mine");
        assertThat(plain.parse("{{ 'a' | upcase }}").render(null)).isEqualTo("A");
    }

    @Test
    void aFilterCanBeGivenForOneRender() {
        Liquid liquid = withTemplates("part", "{{ 'b' | t }}").build();
        Template template = liquid.parse("{{ 'a' | t | upcase }} {% render 'part' %}");
        RenderOptions options = RenderOptions.defaults()
                .withFilter("t", (input, arguments, context) -> "de:" + input)
                .withFilter("upcase", (input, arguments, context) -> input + "!");

        assertThat(template.render(null, options).text()).isEqualTo("de:a! de:b");
        assertThat(failureOf(() -> template.render(null))).hasMessageContaining("undefined filter t");
    }

    @Test
    void theTargetOfMethodsCanBeFetchedForEachCall() {
        AtomicInteger fetched = new AtomicInteger();
        Liquid liquid = engine().filters(ShopFilters.class, () -> {
                    fetched.incrementAndGet();
                    return new ShopFilters();
                })
                .build();

        assertThat(liquid.parse("{{ 'a' | pad | pad }}").render(null)).isEqualTo("__a__");
        assertThat(fetched).hasValue(2);
    }

    static final class NotPublic {
        @LiquidFilter
        String f(String input) {
            return input;
        }
    }

    static final class NoInput {
        @LiquidFilter
        public String f(RenderContext context) {
            return context.templateName();
        }
    }

    static final class OptionalFirst {
        @LiquidFilter
        public String f(String input, Optional<String> a, String b) {
            return input + a + b;
        }
    }

    static final class Ambiguous {
        @LiquidFilter
        public String f(String input) {
            return input;
        }

        @LiquidFilter
        public int f(int input) {
            return input;
        }
    }

    static Stream<Arguments> aWronglyDeclaredFilterFailsAtOnce() {
        return Stream.of(
                arguments(new Object(), "has no filters"),
                arguments(new NotPublic(), "Make it public"),
                arguments(new NoInput(), "it takes no input"),
                arguments(new OptionalFirst(), "Put the Optional parameters last"),
                arguments(new Ambiguous(), "Rename one"));
    }

    @ParameterizedTest
    @MethodSource
    void aWronglyDeclaredFilterFailsAtOnce(Object methods, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().filters(methods))
                .withMessageContaining(advice);
    }

    @Test
    void aNameThatNoTemplateCouldCallIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> engine().filter("two words", input -> input));
    }
}
