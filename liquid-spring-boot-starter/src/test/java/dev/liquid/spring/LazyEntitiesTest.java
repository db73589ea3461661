package dev.liquid.spring;

import static dev.liquid.spring.Contexts.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidProperty;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.data.jpa.domain.AbstractPersistable;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Counts the statements that Hibernate runs for a page. */
class LazyEntitiesTest {
    private static final int WARES = 200;
    private static RunningApp app;

    @Entity(name = "Buyer")
    @Inheritance
    public static class Buyer extends AbstractPersistable<Long> {
        String name;

        public String getName() {
            return name;
        }

        @Override
        public String toString() {
            return "Buyer " + name;
        }
    }

    @Entity(name = "Wholesaler")
    public static class Wholesaler extends Buyer {
        public int getDiscount() {
            return 10;
        }
    }

    @Entity(name = "Ware")
    public static class Ware {
        @Id
        long number;

        @OneToMany(mappedBy = "ware")
        @OrderBy("id")
        List<Opinion> received = new ArrayList<>();

        public long getNumber() {
            return number;
        }

        public List<Opinion> getReceived() {
            return received;
        }
    }

    @Entity(name = "Stall")
    @LiquidDrop
    public static class Stall {
        @Id
        @LiquidProperty
        public long code;
    }

    @Entity(name = "Opinion")
    public static class Opinion {
        @Id
        long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Ware ware;

        @ManyToOne(fetch = FetchType.LAZY)
        Buyer buyer;

        @ManyToOne(fetch = FetchType.LAZY)
        Stall stall;

        public Ware getWare() {
            return ware;
        }

        public Buyer getBuyer() {
            return buyer;
        }

        public Stall getStall() {
            return stall;
        }
    }

    @Transactional(readOnly = true)
    static class Opinions {
        private final EntityManager entities;

        Opinions(EntityManager entities) {
            this.entities = entities;
        }

        @LiquidMember
        public Map<Ware, List<Opinion>> opinions(List<Ware> wares) {
            assertThat(TransactionSynchronizationManager.isActualTransactionActive())
                    .isTrue();
            Map<Long, Ware> byNumber = wares.stream().collect(Collectors.toMap(Ware::getNumber, ware -> ware));
            return entities
                    .createQuery("from Opinion o where o.ware.number in :numbers order by o.id", Opinion.class)
                    .setParameter("numbers", byNumber.keySet())
                    .getResultStream()
                    .toList()
                    .stream()
                    .collect(Collectors.groupingBy(
                            opinion -> byNumber.get(opinion.getWare().getNumber())));
        }

        @LiquidMember
        public List<String> author(List<Opinion> opinions) {
            List<Long> ids =
                    opinions.stream().map(opinion -> opinion.getBuyer().getId()).toList();
            Map<Long, String> names = entities
                    .createQuery("from Buyer where id in :ids", Buyer.class)
                    .setParameter("ids", Set.copyOf(ids))
                    .getResultList()
                    .stream()
                    .collect(Collectors.toMap(Buyer::getId, Buyer::getName));
            return ids.stream().map(names::get).toList();
        }

        @LiquidMember
        public String greeting(Buyer buyer) {
            return "Dear " + buyer.name;
        }
    }

    @EnableAutoConfiguration
    @Import(Opinions.class)
    static class App {}

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(App.class, "jpa").web(WebApplicationType.NONE),
                "liquid.prefix=classpath:/beside/",
                "spring.jpa.properties.hibernate.generate_statistics=true");
        inSession(entities -> {
            List<Buyer> buyers = List.of(new Buyer(), new Wholesaler());
            buyers.get(0).name = "Ann";
            buyers.get(1).name = "Bob";
            buyers.forEach(entities::persist);
            Stall stall = new Stall();
            stall.code = 7;
            entities.persist(stall);
            for (long i = 0; i < 2 * WARES; i += 2) {
                Ware ware = new Ware();
                ware.number = i / 2;
                entities.persist(ware);
                for (int j = 0; j < 2; j++) {
                    Opinion opinion = new Opinion();
                    opinion.id = i + j;
                    opinion.ware = ware;
                    opinion.buyer = buyers.get(j);
                    opinion.stall = j == 0 ? stall : null;
                    entities.persist(opinion);
                }
            }
            return buyers;
        });
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static <T> T inSession(Function<EntityManager, T> work) {
        return app.context()
                .getBean(TransactionTemplate.class)
                .execute(status -> work.apply(app.context().getBean(EntityManager.class)));
    }

    private static Map<String, ?> firstOpinions(EntityManager entities) {
        return Map.of(
                "opinions",
                entities.createQuery("from Opinion order by id", Opinion.class)
                        .setMaxResults(4)
                        .getResultList());
    }

    /** Returns the page, and after a bar the count of its statements. */
    private static String counted(String source, Map<String, ?> model) {
        Statistics statistics = app.context()
                .getBean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.clear();
        return render(app.context(), source, model) + "|" + statistics.getPrepareStatementCount();
    }

    @Test
    void aTestForNilAndTheIdNeedNoQueryAndNoSession() {
        String source =
                "{% for o in opinions %}{% assign b = o.buyer %}{% if b and b != blank and b != '' %}{{ b.id }}{% endif %}:{{ o.ware.number }}:{% if o.stall %}{{ o.stall.code }}{% endif %} {% endfor %}{{ opinions | map: 'buyer' | compact | map: 'id' }}";

        assertThat(LazyEntitiesTest.<String>inSession(entities -> counted(source, firstOpinions(entities))))
                .isEqualTo("1:0:7 2:0: 1:1:7 2:1: 1212|0");
        assertThat(counted(source, inSession(LazyEntitiesTest::firstOpinions)))
                .isEqualTo("1:0:7 2:0: 1:1:7 2:1: 1212|0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {% if opinions[0].buyer != nil and opinions[0].buyer != empty and opinions[0].buyer != false and 1 != opinions[0].buyer %}yes{% endif %} => yes
            {% assign b = opinions[0].buyer | default: opinions[1].buyer %}{{ b['id'] }} => 1
            {{ opinions | where: 'stall' | size }} {{ opinions | reject: 'stall' | size }} => 2 2
            {{ opinions | map: 'buyer' | sort: 'id' | uniq: 'id' | where: 'id', 2 | sum: 'id' }} => 2
            """)
    void filtersNeedNoSessionForThoseEither(String source, String expected) {
        assertThat(counted(source, inSession(LazyEntitiesTest::firstOpinions))).isEqualTo(expected + "|0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ opinions[0].buyer.name }} {{ opinions[2].buyer.name }} {{ opinions[0].buyer.id }} => Ann Ann 1|1
            {{ opinions[1].buyer.discount }} => 10|1
            {{ opinions[0].buyer }} {{ opinions[1].buyer.greeting }} => Buyer Ann Dear Bob|2
            <script>{{ opinions[1].buyer | json }}</script> => <script>{"discount":10,"name":"Bob","id":2}</script>|1
            {{ opinions | map: 'buyer' | uniq | size }} => 2|2
            {% if opinions[0].buyer != opinions[1].buyer and opinions[0].buyer == opinions[2].buyer %}yes{% endif %} => yes|2
            {% for o in opinions %}{{ o.ware.opinions.size }}{% endfor %} => 2222|1
            """)
    void anyOtherUseLoadsWhatItNeeds(String source, String expected) {
        assertThat(LazyEntitiesTest.<String>inSession(entities -> counted(source, firstOpinions(entities))))
                .isEqualTo(expected);
    }

    @Test
    void withoutASessionAnotherMemberIsAnErrorThatSaysSo() {
        Map<String, ?> detached = inSession(LazyEntitiesTest::firstOpinions);

        assertThatThrownBy(() -> counted("{{ opinions[0].buyer.name }}", detached))
                .hasMessageContaining("1:22: Loading the Buyer failed: org.hibernate.LazyInitializationException");
    }

    @Test
    void anUntrustedTemplateSeesTheIdOnlyOfADrop() {
        Opinion opinion = inSession(entities -> entities.find(Opinion.class, 0L));
        Template template = app.context().getBean(Liquid.class).toBuilder()
                .untrusted()
                .build()
                .parse("{{ stall.code }}");
        String hidden = inSession(entities -> app.context().getBean(Liquid.class).toBuilder()
                .untrusted()
                .build()
                .parse("[{{ b.id }}{{ b.name }}{{ b }}]")
                .render(Map.of("b", entities.getReference(Buyer.class, 1L))));

        assertThat(template.render(Map.of("stall", opinion.getStall()))).isEqualTo("7");
        assertThat(hidden).isEqualTo("[]");
    }

    @ParameterizedTest
    @CsvSource({"from Ware w left join fetch w.received order by w.number, 1", "from Ware order by number, 4"})
    void aBatchCoversTheLoadedListsAndLoadsNoOther(String query, int statements) {
        String source =
                "{% for w in wares %}{% if w.number < 2 %}{% for o in w.received %}{{ o.author }}{% endfor %}{% endif %}{% endfor %}";

        assertThat(LazyEntitiesTest.<String>inSession(entities -> counted(
                        source,
                        Map.of("wares", entities.createQuery(query, Ware.class).getResultList()))))
                .isEqualTo("AnnBobAnnBob|" + statements);
    }

    @Test
    void waresWithTheirOpinionsAndEachAuthorTakeTwoStatements() {
        List<Ware> wares = inSession(entities ->
                entities.createQuery("from Ware order by number", Ware.class).getResultList());

        assertThat(counted(
                        "{% for w in wares %}{% for o in w.opinions %}{{ o.author }}{% endfor %}{% endfor %}",
                        Map.of("wares", wares)))
                .isEqualTo("AnnBob".repeat(WARES) + "|2");
    }
}
