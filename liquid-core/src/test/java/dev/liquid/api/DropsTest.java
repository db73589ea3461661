package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.inParallel;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.drops.Drop;
import dev.liquid.drops.DropProxy;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
import dev.liquid.options.Exposure;
import dev.liquid.options.RenderOptions;
import java.io.File;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DropsTest {
    @LiquidDrop
    record Product(@LiquidProperty("name") String title, int unitPrice) {}

    @LiquidDrop("catalog")
    static class Catalog {
        final List<String> calls = Collections.synchronizedList(new ArrayList<>());

        @LiquidProperty
        public final String currency = "EUR";

        @LiquidProperty
        public List<Product> featured() {
            calls.add("featured");
            return List.of(new Product("Mug", 5), new Product("Cap", 3));
        }

        @LiquidProperty
        public Product byHandle(String handle) {
            calls.add(handle);
            return handle.equals("mug") ? new Product("Mug", 5) : null;
        }

        @LiquidProperty
        public String byId(RenderContext context, long id) {
            calls.add("id");
            return context.locale() + "-" + id;
        }

        @LiquidProperty
        public Object getNothing() {
            calls.add("nothing");
            return null;
        }

        @LiquidProperty("open")
        public boolean isTrading() {
            return true;
        }

        @LiquidProperty(cacheable = false)
        public int visitors() {
            calls.add("visitors");
            return Collections.frequency(calls, "visitors");
        }

        @LiquidProperty(cacheable = false)
        public String greeting(RenderContext context) {
            return context.variable("who") + " " + context.locale() + " "
                    + context.attribute("user", String.class).orElse("nobody") + " " + context.templateName() + " "
                    + LocalDate.now(context.clock());
        }

        public String getSecret() {
            throw new AssertionError("called");
        }

        @Override
        public String toString() {
            throw new AssertionError("printed");
        }
    }

    private final Catalog catalog = new Catalog();

    @TestFactory
    Stream<DynamicTest> aDropShowsItsPropertiesAndNothingElseUnderBothExposures() {
        return Stream.of(Exposure.values())
                .flatMap(exposure -> outputs(engine().exposure(exposure), () -> Map.of("c", catalog), """
                        {{ c.currency }} {{ c.open }} {{ c.featured | map: 'name' | join }} => EUR true Mug Cap
                        {{ c.featured[0].unit_price }} {{ c.featured[0].unitPrice }} {{ c.featured | sum: 'unit_price' }} => 5 5 8
                        {{ c.by_handle['mug'].name }} {{ c.byHandle.mug.name }} [{{ c.by_handle['x'] }}{{ c.by_handle[nil] }}] => Mug Mug []
                        {{ c.by_id[7] }} {{ c.by_id['8'] }} => en-7 en-8
                        [{{ c }}{{ c | upcase }}{{ c.secret }}{{ c.trading }}{{ c.calls }}{{ c.by_handle }}] => []
                        [{{ c.featured }}{{ c.featured[0].title }}] {{ c.featured[0] | json }} => [] {"name":"Mug","unit_price":5}
                        """));
    }

    @TestFactory
    Stream<DynamicTest> aKeyOfTheWrongTypeNamesTheMember() {
        return failures(engine(), () -> Map.of("c", catalog), """
                {{ c.by_id['x'] }} => 12: wrong key for 'by_id': expected an integer, but got the string 'x'
                """);
    }

    @Test
    void resultsAndNilAreComputedOnceARenderAndSharedWithPartials() {
        String reads = "{{ c.featured.size }}{{ c.nothing }}{{ c.by_handle.mug.name }}{{ c.byHandle['x'] }}";
        Template template = withTemplates("part", reads)
                .globals(Map.of("c", catalog))
                .build()
                .parse(reads + "{% render 'part' %}{% include 'part' %}{{ c | map: 'featured' | size }}");

        assertThat(template.render(null)).isEqualTo("2Mug2Mug2Mug1");
        assertThat(catalog.calls).containsExactly("featured", "nothing", "mug", "x");

        template.render(null);
        assertThat(catalog.calls).hasSize(8);
    }

    @Test
    void twoSpellingsOfAKeyAreOneKey() {
        render("{{ c.by_id[7] }}{{ c.by_id['7'] }}{{ c.by_id[n] }}", Map.of("c", catalog, "n", 7));

        assertThat(catalog.calls).containsExactly("id");
    }

    @LiquidDrop(cacheable = false)
    static final class Ticker implements Drop {
        private int ticks;

        @LiquidProperty
        public int next() {
            return ++ticks;
        }

        @Override
        public Object get(String key, RenderContext context) {
            return key + next();
        }
    }

    @Test
    void aMemberOrATypeCanOptOutOfCaching() {
        assertThat(render("{{ c.visitors }}{{ c.visitors }}", Map.of("c", catalog)))
                .isEqualTo("12");
        assertThat(render("{{ t.next }}{{ t.next }}{{ t.a }}{{ t.a }}", Map.of("t", new Ticker())))
                .isEqualTo("12a3a4");
        assertThat(render("{{ next }}{{ next }}", new Ticker())).isEqualTo("12");
    }

    @Test
    void theDropInterfaceAnswersUnknownKeysOnce() {
        List<String> asked = new ArrayList<>();
        Drop settings = (key, context) -> {
            asked.add(key);
            return key.equals("none") ? null : Optional.of(key + "!");
        };

        assertThat(render("{{ s.a }}{{ s['a'] }}{{ s.none }}{{ s.none }}{{ s[1] }}[{{ s }}]", Map.of("s", settings)))
                .isEqualTo("a!a!1![]");
        assertThat(asked).containsExactly("a", "none", "1");
    }

    @Test
    void aDropReadsTheRendersVariablesLocaleAndPrivateAttributes() {
        RenderOptions options = RenderOptions.defaults()
                .withLocale(Locale.FRANCE)
                .withZone(ZoneId.of("Pacific/Kiritimati"))
                .withAttribute("user", "ada");
        Template template =
                engine().build().parse("{% for who in (7..7) %}{{ c.greeting }}{% endfor %}[{{ user }}]", "page");

        assertThat(template.render(Map.of("c", catalog), options).text()).isEqualTo("7 fr_FR ada page 2024-03-02[]");
    }

    @Test
    void concurrentRendersShareNothing() throws Exception {
        Drop session = (key, context) -> context.attribute(key, Integer.class).orElseThrow();
        Template template =
                engine().globals(Map.of("session", session)).build().parse("{{ session.id }}={{ session.id }}");

        List<Set<String>> pages = inParallel(
                8,
                thread -> Stream.generate(() -> template.render(
                                        null, RenderOptions.defaults().withAttribute("id", thread))
                                .text())
                        .limit(500)
                        .collect(Collectors.toSet()));

        for (int thread = 0; thread < pages.size(); thread++) {
            assertThat(pages.get(thread)).containsExactly(thread + "=" + thread);
        }
    }

    interface Shop {
        String name();

        String owner();
    }

    static final class RealShop implements Shop {
        @LiquidProperty
        @Override
        public String name() {
            return "real";
        }

        @Override
        public String owner() {
            return "hidden";
        }
    }

    @Test
    void aProxyShowsTheMembersOfItsTargetAndGetsTheCalls() {
        Object proxy = Proxy.newProxyInstance(
                Shop.class.getClassLoader(), new Class<?>[] {Shop.class}, (self, method, arguments) -> "proxied");

        assertThat(render("{{ s.name }}[{{ s.owner }}{{ s }}]", Map.of("s", new DropProxy(proxy, RealShop.class))))
                .isEqualTo("proxied[]");
    }

    @Test
    void aSubclassKeepsTheProperties() {
        Catalog subclass = new Catalog() {
            @Override
            public boolean isTrading() {
                return false;
            }
        };

        assertThat(render("{{ c.open }}[{{ c.secret }}]", Map.of("c", subclass)))
                .isEqualTo("false[]");
    }

    interface Finder<K> {
        @LiquidProperty
        Object find(K key);
    }

    static final class Sums implements Finder<List<Integer>> {
        @LiquidProperty
        @Override
        public Integer find(List<Integer> numbers) {
            return numbers.stream().mapToInt(Integer::intValue).sum();
        }

        @LiquidProperty
        public int size() {
            return 7;
        }
    }

    @TestFactory
    Stream<DynamicTest> genericKeysAndASizeOfItsOwn() {
        return outputs(engine(), () -> Map.of("s", new Sums(), "ns", List.of(1L, "2")), """
                {{ s.find[ns] }} => 3
                {{ s.size }} {{ s | size }}{{ s | first }} => 7 7
                """);
    }

    @LiquidDrop
    static final class Empty {}

    static final class NotPublic {
        @LiquidProperty
        String name() {
            return "";
        }
    }

    static final class Static {
        @LiquidProperty
        public static String name() {
            return "";
        }
    }

    static final class NoResult {
        @LiquidProperty
        public void run() {}
    }

    static final class TwoKeys {
        @LiquidProperty
        public String find(String a, String b) {
            return a + b;
        }
    }

    static final class Clash {
        @LiquidProperty
        public String name() {
            return "";
        }

        @LiquidProperty
        public String getName() {
            return "";
        }
    }

    static Stream<Arguments> aWronglyDeclaredDropSaysWhatToChange() {
        return Stream.of(
                arguments(new Empty(), "it exposes nothing. Put @LiquidProperty on"),
                arguments(new NotPublic(), "NotPublic.name() is not public. Make it public"),
                arguments(new Static(), "Static.name() is static. Make it an instance member"),
                arguments(new NoResult(), "NoResult.run() returns nothing"),
                arguments(new TwoKeys(), "It may take one key and one RenderContext"),
                arguments(new Clash(), "are both named 'name'. Rename one"));
    }

    @ParameterizedTest
    @MethodSource
    void aWronglyDeclaredDropSaysWhatToChange(Object drop, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().checkDrop(drop.getClass()))
                .withMessageContaining(advice);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().globals(Map.of("d", drop)).build())
                .withMessageContaining(advice);
        assertThat(failureOf(() -> render("{{ d.anything }}", Map.of("d", drop))))
                .hasMessageContaining(advice);
    }

    record Money(long cents) {}

    @Test
    void anAdapterPresentsATypeEverywhereAndOnceAnObject() {
        AtomicInteger calls = new AtomicInteger();
        Liquid liquid = engine().untrusted()
                .adapter(Money.class, money -> {
                    calls.incrementAndGet();
                    return BigDecimal.valueOf(money.cents(), 2);
                })
                .adapter(File.class, file -> Map.of("name", file.getName()))
                .build();
        Money price = new Money(150);

        assertThat(liquid.parse("{{ m }} {{ ms | sum }} {% if m > 1 %}more{% endif %} {{ f.name }}")
                        .render(Map.of("m", price, "ms", List.of(price, price), "f", new File("a/b.txt"))))
                .isEqualTo("1.50 3.00 more b.txt");
        assertThat(calls).hasValue(1);
    }

    @Test
    void theMostSpecificAdapterWinsAndCanDecline() {
        Liquid liquid = engine().adapter(Money.class, money -> money.cents() == 0 ? "free" : money)
                .adapter(Record.class, record -> "record")
                .build();

        assertThat(liquid.parse("{{ a }} {{ b.cents }} {{ c }}")
                        .render(Map.of("a", new Money(0), "b", new Money(5), "c", new Product("Mug", 1))))
                .isEqualTo("free 5 record");
    }

    @Test
    void anAdapterThatCouldNeverRunIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().adapter(Double.class, Math::round))
                .withMessageContaining("Write a filter");
    }

    @Test
    void theCatchAllHookGetsOnlyWhatNothingElseResolves() {
        Liquid liquid = engine().memberResolver(
                        (target, name, context) -> name.equals("nope") ? null : "<" + name + ">")
                .build();
        Map<String, Object> model = model("m", new Money(5), "h", model("nil", null), "s", "text");

        assertThat(liquid.parse("{{ m.cents }}{{ m.a }}{{ m.nope }}{{ h.nil }}{{ h.b }}{{ s.size }}{{ m | map: 'c' }}")
                        .render(model))
                .isEqualTo("5<a><b>4<c>");
    }
}
