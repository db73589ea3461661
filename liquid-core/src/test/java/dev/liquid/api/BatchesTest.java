package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.drops.LiquidMember;
import dev.liquid.extensions.RenderContext;
import dev.liquid.loaders.Theme;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @LiquidMember}: members from outside, and how many calls a batch takes. */
class BatchesTest {
    interface Priced {
        int net();
    }

    record Product(int id, int net) implements Priced {}

    record Review(int product, int number) {}

    record Line(Product product) {}

    record Order(int id, List<Line> lines) {
        public Set<Product> getProducts() {
            return lines.stream().map(Line::product).collect(Collectors.toCollection(LinkedHashSet::new));
        }

        public List<Product> getCopies() {
            return List.of(new Product(id, 0));
        }

        public Stream<Product> getStream() {
            return getProducts().stream();
        }

        public List<Line> getRisky() {
            if (id == 1) {
                throw new IllegalStateException("not this one");
            }
            return lines;
        }

        public List<Order> getItself() {
            return List.of(this);
        }
    }

    record Day(List<Order> orders) {}

    enum Status {
        OPEN,
        PAID
    }

    /** Each call as its member and its count of objects. */
    private final List<String> calls = new ArrayList<>();

    class Shop {
        @LiquidMember
        public int gross(Priced priced) {
            calls.add("gross");
            return priced.net() * 2;
        }

        @LiquidMember("lang")
        public String language(RenderContext context, Product product) {
            return context.locale().getLanguage() + product.id();
        }

        @LiquidMember
        public boolean isSettled(Status status) {
            return status == Status.PAID;
        }

        @LiquidMember
        public Map<Product, Integer> rating(List<Product> products) {
            calls.add("rating " + products.size());
            return products.stream()
                    .filter(product -> product.id() != 2)
                    .collect(Collectors.toMap(product -> product, product -> product.id() % 5));
        }

        @LiquidMember
        public List<List<Review>> reviews(List<Product> products) {
            calls.add("reviews " + products.size());
            return products.stream()
                    .map(product -> IntStream.range(0, 3)
                            .mapToObj(number -> new Review(product.id(), number))
                            .toList())
                    .toList();
        }

        @LiquidMember
        public List<String> author(List<Review> reviews, RenderContext context) {
            calls.add("author " + reviews.size());
            return reviews.stream()
                    .map(review -> review.product() + "." + review.number())
                    .toList();
        }

        @LiquidMember(batchSize = 80)
        public List<Product> successor(List<Product> products) {
            calls.add("successor " + products.size());
            return products.stream()
                    .map(product -> new Product(product.id() + 1000, 0))
                    .toList();
        }

        @LiquidMember
        public List<Integer> broken(List<Product> products) {
            calls.add("broken " + products.size());
            throw new IllegalStateException("database down");
        }

        @LiquidMember
        public Product upgrade(Product product, RenderContext context) {
            return (Product) context.member(product, "successor");
        }

        @LiquidMember
        public List<Integer> tooFew(List<Product> products) {
            return List.of(products.size());
        }
    }

    private static Map<String, Object> shop(int count) {
        List<Product> products = IntStream.rangeClosed(1, count)
                .mapToObj(id -> new Product(id, id * 10))
                .toList();
        List<Order> orders = IntStream.range(0, count / 4)
                .mapToObj(id -> new Order(
                        id,
                        products.subList(4 * id, 4 * id + 4).stream()
                                .map(Line::new)
                                .toList()))
                .toList();
        return model(
                "orders",
                orders,
                "grid",
                orders.stream().map(Order::getProducts).toList(),
                "by_order",
                orders.stream().collect(Collectors.toMap(Order::id, order -> List.copyOf(order.getProducts()))),
                "days",
                IntStream.range(0, orders.size() / 5)
                        .mapToObj(day -> new Day(orders.subList(5 * day, 5 * day + 5)))
                        .toList(),
                "products",
                products,
                "lines",
                products.stream().map(Line::new).toList(),
                "lines_by_id",
                products.stream().collect(Collectors.toMap(Product::id, Line::new)),
                "set",
                new LinkedHashSet<>(products),
                "by_id",
                products.stream().collect(Collectors.toMap(Product::id, product -> product)),
                "endless",
                Stream.iterate(1, id -> id + 1).map(id -> new Product(id, 0)),
                "twice",
                List.of(new Product(1, 0), new Product(1, 0)),
                "statuses",
                Status.values());
    }

    private Liquid.Builder shopEngine() {
        return withTemplates(
                        "card", "{{ card.rating }}", "reviews", "{% for r in p.reviews %}{{ r.author }}{% endfor %}")
                .members(new Shop());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            {% for p in products %}{{ p.rating }}{{ p['rating'] }}{% endfor %}{{ products[9].rating }} => rating 200
            {% for p in products limit: 5 %}{{ p.rating }}{% endfor %} => rating 5
            {% for p in products reversed offset: 190 %}{{ p.rating }}{% endfor %} => rating 10
            {% for p in endless limit: 5 %}{{ p.rating }}{% endfor %} => rating 5
            {% for p in set %}{% if p.id > 100 %}{{ p.rating }}{% endif %}{% endfor %} => rating 200
            {% for pair in by_id %}{{ pair[1].rating }}{% endfor %} => rating 200
            {% for p in twice %}{{ p.rating }}{% endfor %} => rating 1
            {% tablerow p in products limit: 7 %}{{ p.rating }}{% endtablerow %} => rating 7
            {% render 'card' for products %} => rating 200
            {% include 'card' for products %} => rating 200
            {% for p in products %}{% render 'card', card: p %}{% endfor %} => rating 200
            {{ products[0].rating }}{% for p in products %}{{ p.rating }}{% endfor %} => rating 1, rating 199
            {{ products | map: 'rating' }}{{ products | sum: 'rating' }} => rating 200
            {{ products | sort: 'rating' | size }} => rating 200
            {{ products | where: 'rating', 3 | map: 'reviews' | map: 'author' }} => rating 200, reviews 40, author 120
            {{ set | uniq: 'rating' | size }} => rating 200
            {{ products | slice: 0, 4 | has: 'rating', 9 }} => rating 4
            {% for p in products %}{% for r in p.reviews %}{{ r.author }}{% endfor %}{% endfor %} => reviews 200, author 600
            {% render 'reviews' for products as p %} => reviews 200, author 600
            {% for p in products limit: 5 %}{% for r in p.reviews limit: 2 %}{{ r.author }}{% endfor %}{% endfor %} => reviews 5, author 10
            {% for p in products limit: 5 %}{% for r in p.reviews limit: p.id %}{{ r.author }}{% endfor %}{% endfor %} => reviews 5, author 5, author 10
            {% for p in products %}{{ p.reviews | map: 'author' }}{% endfor %} => reviews 200, author 600
            {% for p in products %}{% assign rs = p.reviews | reverse %}{% for r in rs %}{{ r.author }}{% endfor %}{% endfor %} => reviews 200, author 600
            {% for p in products %}{{ p.reviews.first.author }}{% endfor %} => reviews 200, author 200
            {% for line in lines %}{{ line.product.rating }}{% endfor %} => rating 200
            {% for line in lines %}{% render 'card', card: line.product %}{% endfor %} => rating 200
            {% for line in lines limit: 5 %}{% render 'card' with line.product %}{% endfor %} => rating 5
            {% for line in lines %}{% include 'reviews', p: line.product %}{% endfor %} => reviews 200, author 600
            {% for line in lines %}{% include 'card' with line.product %}{% endfor %} => rating 200
            {% for line in lines %}{% assign p = line.product %}{% render 'reviews', p: p %}{% endfor %} => reviews 200, author 600
            {% for pair in lines_by_id %}{% assign line = pair.last %}{{ line.product.rating }}{% endfor %} => rating 200
            {% for pair in lines_by_id %}{% assign x = pair.last %}{% assign x = x.product %}{{ x.rating }}{% endfor %} => rating 200
            {% for p in products %}{% render 'card', card: p.successor %}{% endfor %} => successor 80, successor 80, successor 40, rating 200
            {% for o in orders %}{% for p in o.products %}{{ p.rating }}{% endfor %}{% endfor %} => rating 200
            {% for o in orders %}{% for l in o.lines %}{% render 'reviews', p: l.product %}{% endfor %}{% endfor %} => reviews 200, author 600
            {% for o in orders limit: 5 %}{% tablerow p in o.products limit: 2 %}{{ p.rating }}{% endtablerow %}{% endfor %} => rating 10
            {% for o in orders %}{% render 'card' for o.products %}{% endfor %} => rating 200
            {% for o in orders %}{% include 'card' for o.products %}{% endfor %} => rating 200
            {% for o in orders %}{{ o.products | sum: 'rating' }}{% endfor %} => rating 200
            {% for o in orders %}{% assign ps = o.products | sort: 'id' | reverse %}{% render 'card' for ps %}{% endfor %} => rating 200
            {% for d in days %}{% for o in d.orders %}{% for l in o.lines %}{{ l.product.rating }}{% endfor %}{% endfor %}{% endfor %} => rating 200
            {% for o in orders %}{% for a in o.itself %}{% for b in a.itself %}{{ b.products | map: 'rating' }}{% endfor %}{% endfor %}{% endfor %} => rating 200
            {% for o in orders %}{% if o.id != 1 %}{% for l in o.risky %}{{ l.product.rating }}{% endfor %}{% endif %}{% endfor %} => rating 196
            {% for o in orders %}{% render 'card' for o.copies %}{% endfor %} => rating 50
            {% for o in orders limit: 3 %}{% for p in o.copies %}{{ p.reviews.size }}{% endfor %}{% endfor %} => reviews 3, reviews 1, reviews 1
            {% for o in orders limit: 2 %}{% render 'card' for o.stream %}{% endfor %} => rating 4, rating 4
            {% for o in orders %}{% assign p = o.products | find: 'net' %}{{ p.rating }}{% endfor %} => rating 200
            {% for row in grid %}{% for p in row limit: 3 %}{{ p.rating }}{% endfor %}{% endfor %} => rating 150
            {% for pair in by_order %}{% render 'card' for pair[1] %}{% endfor %} => rating 200
            """)
    void theNumberOfCallsFollowsTheTemplate(String source, String expected) {
        shopEngine().build().parse(source).render(shop(200));

        assertThat(String.join(", ", calls)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "products | where_exp: 'p', 'p.rating > 2'",
                "products | group_by: 'rating'",
                "by_id | where: 'rating', 1",
                "lines | where_exp: 'l', 'l.product.rating > 2'",
                "lines | sort: 'product.rating'"
            })
    void jekyllsFiltersLoadInOneCall(String filter) {
        shopEngine()
                .flavor(Flavor.JEKYLL)
                .build()
                .parse("{{ " + filter + " | size }}")
                .render(shop(200));

        assertThat(calls).containsExactly("rating 200");
    }

    @Test
    void aThemesCardLoadsInOneCallWhatATrustedPageHandsIt() {
        Template page = shopEngine()
                .build()
                .withTheme(new Theme(1, Map.of("card", "{{ card.rating }}{{ card.net }};")))
                .parse("{% for line in lines %}{% render 'card', card: line.product %}{% endfor %}");

        assertThat(page.render(shop(3))).isEqualTo("1;;3;");
        assertThat(calls).containsExactly("rating 3");
    }

    @TestFactory
    Stream<DynamicTest> eachObjectGetsItsOwnValueUnderEitherExposure() {
        return Stream.of(shopEngine(), shopEngine().untrusted()).flatMap(engine -> outputs(engine, () -> shop(3), """
                {% for p in products reversed %}{{ p.rating | default: '-' }} {{ p.gross }} {{ p.lang }};{% endfor %} => 3 60 en3;- 40 en2;1 20 en1;
                {% for p in products limit: 2 %}{% for r in p.reviews offset: 1 %}{{ r.author }} {% endfor %}{% endfor %}. => 1.1 1.2 2.1 2.2 .
                {{ statuses | where: 'settled' }} {{ statuses[0].is_settled }} {{ twice | map: 'rating' }} => PAID false 11
                """));
    }

    @Test
    void aMemberIsComputedOnceAnObjectAndRenderAndIsNotInJson() {
        Template template = shopEngine()
                .build()
                .parse("{{ products[0].gross }} {{ products | map: 'gross' | join }} {{ products[0] | json }}");
        Map<String, Object> model = shop(2);

        assertThat(template.render(model)).isEqualTo("20 20 40 {\"id\":1,\"net\":10}");
        assertThat(calls).hasSize(2);
        template.render(model);
        assertThat(calls).hasSize(4);
    }

    @Test
    void lookingAheadLeavesNoWrongValueBehind() {
        Template template = shopEngine().build().parse("{% for p in products %}{{ p.upgrade.rating }}{% endfor %}");

        assertThat(template.render(shop(3))).isEqualTo("123");
    }

    @Test
    void innerListsKeepTheirOwnValuesAndErrors() {
        RenderResult result = shopEngine()
                .onError(OnError.SKIP)
                .build()
                .parse("{% for o in orders %}{% for l in o.risky %}{{ l.product.rating }}{% endfor %};{% endfor %}")
                .render(shop(12), RenderOptions.defaults());

        assertThat(result.text()).isEqualTo("134;;4012;");
        assertThat(result.errors())
                .singleElement()
                .satisfies(error -> assertThat(error).hasRootCauseMessage("not this one"));
    }

    @Test
    void aMemberReachesProxiesAndAdaptedObjects() {
        Object proxy = Proxy.newProxyInstance(
                Priced.class.getClassLoader(), new Class<?>[] {Priced.class}, (self, method, arguments) -> 4);
        Map<String, Object> model = shop(3);
        model.put("proxy", proxy);
        Liquid liquid = shopEngine()
                .adapter(Product.class, product -> Map.of("code", product.id()))
                .build();

        assertThat(liquid.parse(
                                "{{ proxy.gross }} {% for p in products %}{{ p.code }}:{{ p.rating }}{{ p.net }} {% endfor %}")
                        .render(model))
                .isEqualTo("8 1:1 2: 3:3 ");
        assertThat(calls).containsExactly("gross", "rating 3");
    }

    @Test
    void aBatchThatThrowsIsOneErrorAtTheMember() {
        RenderResult result = shopEngine()
                .onError(OnError.SKIP)
                .build()
                .parse("{% for p in products %}{{ p.broken }}{{ p.id }}{% endfor %}")
                .render(shop(3), RenderOptions.defaults());

        assertThat(result.text()).isEqualTo("123");
        assertThat(calls).containsExactly("broken 3");
        assertThat(result.errors()).singleElement().satisfies(error -> {
            assertThat(error).hasMessageContaining("Shop.broken() failed").hasRootCauseMessage("database down");
            assertThat(error.column()).isEqualTo(29);
        });
    }

    @Test
    void aListOfTheWrongLengthNamesTheMethod() {
        assertThat(failureOf(() -> shopEngine()
                        .build()
                        .parse("{{ products | map: 'too_few' }}")
                        .render(shop(3))))
                .hasMessageContaining("Shop.tooFew() returned a list of 1 for a batch of 3");
    }

    @Test
    void whatBatchesKeepCountsAsMemory() {
        Template template = shopEngine()
                .limits(Limits.defaults().withMemory(10_000))
                .build()
                .parse("{% for p in products %}{{ p.rating }}{% endfor %}");

        assertThat(failureOf(() -> template.render(shop(1000)))).hasMessageContaining("memory limit");
    }

    static class Customer {
        private int reads;

        public String getName() {
            return "Ann";
        }

        @LiquidMember
        public String greeting(RenderContext context) {
            return "Hello " + context.locale().getLanguage() + ++reads;
        }
    }

    @TestFactory
    Stream<DynamicTest> aMemberOfItsOwnClassHidesNothing() {
        String source = "{{ c.greeting }} {{ c.greeting }} [{{ c.name }}] => Hello en1 Hello en1 ";
        return Stream.concat(
                outputs(engine(), () -> model("c", new Customer()), source + "[Ann]"),
                outputs(engine().untrusted(), () -> model("c", new Customer()), source + "[]"));
    }

    static class General {
        @LiquidMember
        public static String kind(Priced priced) {
            return "priced " + priced.net();
        }
    }

    static class Special {
        @LiquidMember
        public String kind(Product product) {
            return "product " + product.id();
        }
    }

    @Test
    void theMostSpecificTypeWins() {
        Priced other = () -> 5;
        Template template =
                engine().members(new Special()).members(new General()).build().parse("{{ p.kind }}, {{ other.kind }}");

        assertThat(template.render(model("p", new Product(1, 0), "other", other)))
                .isEqualTo("product 1, priced 5");
    }

    interface NotAList {
        @LiquidMember
        int a(Set<Product> products);
    }

    interface ScalarBatch {
        @LiquidMember
        int a(List<Product> products);
    }

    interface ById {
        @LiquidMember
        Map<Long, Integer> a(List<Product> products);
    }

    interface Untyped {
        @LiquidMember
        List<Integer> a(List<?> products);
    }

    interface TwoObjects {
        @LiquidMember
        int a(Product product, Review review);
    }

    interface NoResult {
        @LiquidMember
        void a(Product product);
    }

    interface NoSize {
        @LiquidMember(batchSize = 0)
        List<Integer> a(List<Product> products);
    }

    interface Twice {
        @LiquidMember
        int a(Product product);

        @LiquidMember("a")
        List<Integer> b(List<Product> products);
    }

    static Stream<org.junit.jupiter.params.provider.Arguments> wrongDeclarations() {
        return Map.of(
                        NotAList.class,
                        "only a List makes a batch",
                        ScalarBatch.class,
                        "a batch must return a Map",
                        ById.class,
                        "its Map is not keyed by Product",
                        Untyped.class,
                        "does not say of which type",
                        TwoObjects.class,
                        "too many parameters",
                        NoResult.class,
                        "returns nothing",
                        NoSize.class,
                        "its batchSize is 0",
                        Twice.class,
                        "Twice.a() and Twice.b() both add the member 'a'",
                        Customer.class,
                        "adds no members")
                .entrySet()
                .stream()
                .map(each -> org.junit.jupiter.params.provider.Arguments.of(each.getKey(), each.getValue()));
    }

    @ParameterizedTest
    @MethodSource
    void wrongDeclarations(Class<?> type, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine().members(type, Object::new))
                .withMessageContaining(message);
    }
}
