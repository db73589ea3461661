package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeStore;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** A web application with JPA, the theme store and a table of its own, whose database or pool is in trouble. */
@Timeout(120)
class DatabaseTroubleTest {
    private static final int POOL = 3;
    private static final Database DATABASE = Database.preferred();
    private static final CyclicBarrier ALL_HOLD_ONE = new CyclicBarrier(POOL);
    private static final ExecutorService VISITORS = Executors.newCachedThreadPool();

    private static Relay relay;
    private static WatchedDataSource dataSource;
    private static RunningApp app;
    private static Instance editor;

    @EnableAutoConfiguration
    @Import({Site.Pages.class, Holding.class})
    static class App {
        @Bean
        DataSource dataSource() {
            return dataSource;
        }

        @Bean
        TemplateLoader ownTable(DataSource database) {
            String query = "select body from own_page where shop = :tenant and name = :name";
            return new JdbcTemplateLoader(database, query).untrusted().required();
        }

        @Bean
        MeterRegistry meters() {
            return new SimpleMeterRegistry();
        }

        @Bean
        TenantResolver tenants() {
            return () -> RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                    ? current.getRequest().getHeader("Shop")
                    : null;
        }
    }

    @Controller
    static class Holding {
        @PersistenceContext
        EntityManager entities;

        private final TransactionTemplate transaction;
        private final Liquid liquid;

        Holding(TransactionTemplate transaction, Liquid liquid) {
            this.transaction = transaction;
            this.liquid = liquid;
        }

        @GetMapping("/open-in-view")
        String openInView() {
            holdAConnection();
            return "index";
        }

        @GetMapping("/transaction")
        @ResponseBody
        String inTransaction() {
            return transaction.execute(status -> {
                holdAConnection();
                return liquid.template("index").render(null);
            });
        }

        private void holdAConnection() {
            entities.createNativeQuery("select 1").getSingleResult();
            try {
                ALL_HOLD_ONE.await();
            } catch (InterruptedException | BrokenBarrierException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @BeforeAll
    static void start() throws IOException {
        DATABASE.withoutThemeTables().admin().execute("drop table if exists own_page");
        DATABASE.admin().execute("create table own_page (shop varchar(50), name varchar(200), body text)");
        editor = new Instance(DATABASE);
        relay = DATABASE == Database.H2 ? null : new Relay(DATABASE.url);
        dataSource = new WatchedDataSource(Database.pool(relay == null ? DATABASE.url : relay.url(), POOL));
        app = RunningApp.start(
                RunningApp.builder(App.class, "jpa"),
                "liquid.prefix=classpath:/site/",
                "liquid.themes.enabled=true",
                "liquid.cache.revalidate-after=50ms",
                "spring.jpa.open-in-view=true");
    }

    @AfterAll
    static void stop() throws IOException {
        app.close();
        editor.close();
        VISITORS.shutdownNow();
        if (relay != null) {
            relay.close();
        }
    }

    /** Gives a shop a page in the theme store that calls a partial in the application's own table. */
    private static void open(String shop) {
        DATABASE.admin().update("insert into own_page values (?, 'greeting', ?)", shop, "of " + shop);
        editor.publish(shop, "index", "{% assign n = 'greeting' %}Home {% include n %}");
    }

    private static HttpResponse<String> home(String shop) {
        return app.get("/view?name=index", "Shop", shop);
    }

    private static void awaitHome(String shop) {
        await().atMost(Duration.ofSeconds(60)).until(() -> home(shop).body().equals("Home of " + shop));
    }

    /** The instance then knows that there is a theme, and has not read it. */
    private static void openUnread(String shop) {
        open(shop);
        open("after-" + shop);
        awaitHome("after-" + shop);
    }

    @ParameterizedTest
    @ValueSource(strings = {"open-in-view", "transaction"})
    void requestsThatHoldAllConnectionsGetPagesThatAreNotCached(String way) {
        openUnread(way);
        long start = System.nanoTime();

        List<CompletableFuture<String>> pages = IntStream.range(0, POOL)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> app.get("/" + way, "Shop", way).body(), VISITORS))
                .toList();

        assertThat(pages).extracting(CompletableFuture::join).containsOnly("Home of " + way);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(15));
    }

    @Test
    void whatABorrowedConnectionReadsIsNotCached() {
        DATABASE.admin().update("insert into own_page values ('eve', 'note', 'committed')");
        try (HikariDataSource single = Database.pool(DATABASE.url, 1);
                Instance one = new Instance(single, "liquid.cache.revalidate-after=1h")) {
            String query = "select body from own_page where shop = :tenant and name = :name";
            Liquid liquid = one.liquid.toBuilder()
                    .loaderFirst(new JdbcTemplateLoader(single, query))
                    .build()
                    .forTenant("eve");

            one.transaction().executeWithoutResult(transaction -> {
                new JdbcTemplate(single).update("update own_page set body = 'uncommitted' where shop = 'eve'");
                assertThat(liquid.findTemplate("note")).isPresent();
                transaction.setRollbackOnly();
            });

            assertThat(liquid.template("note").render(null)).isEqualTo("committed");
        }
    }

    @Test
    void aPoolThatGivesUpQuicklyIsNoOutageForAThreadThatHoldsAConnection() {
        editor.publish("ida", "page", "of ida");
        HikariDataSource single = Database.pool(DATABASE.url, 1);
        single.setConnectionTimeout(250);
        await().ignoreExceptions().until(() -> new JdbcTemplate(single).queryForObject("select true", Boolean.class));
        try (Instance one = new Instance(single)) {
            one.transaction()
                    .executeWithoutResult(
                            transaction -> assertThat(IntStream.range(0, 3).mapToObj(i -> one.page("ida")))
                                    .containsOnly("of ida"));
        }
    }

    @Test
    void aPublishJoinsAJpaTransaction() {
        ThemeStore store = app.context().getBean(ThemeStore.class);
        TransactionTemplate jpa = app.context().getBean(TransactionTemplate.class);
        Draft draft = store.draft("jo");
        draft.put("index", "Jo");

        jpa.executeWithoutResult(transaction -> {
            draft.publish("jo");
            transaction.setRollbackOnly();
        });
        assertThat(home("jo").body()).isEqualTo("Welcome");

        jpa.executeWithoutResult(transaction -> draft.publish("jo"));
        assertThat(home("jo").body()).isEqualTo("Jo");
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "FROZEN", "SLOW"})
    @EnabledIfEnvironmentVariable(named = "LIQUID_TEST_POSTGRESQL", matches = ".+")
    void aCachedPageIsServedPromptly(Relay.State trouble) throws IOException, InterruptedException {
        String shop = trouble.name();
        open(shop);
        awaitHome(shop);

        relay.become(trouble);
        try {
            for (int i = 0; i < 8; i++) {
                Thread.sleep(60);
                long start = System.nanoTime();
                assertThat(home(shop).body()).isEqualTo("Home of " + shop);
                // 100 ms of waiting, and room for a busy machine.
                assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(1));
            }
        } finally {
            relay.become(Relay.State.HEALTHY);
        }
        openUnread("since-" + shop);
    }

    @Test
    void whatWasNeverReadIsAnErrorPageAndNeverTheDefault() {
        openUnread("unread");
        assertThat(home("plain").body()).isEqualTo("Welcome");
        double errors = failures("error");
        double fallbacks = failures("fallback");

        dataSource.watcher = sql -> {
            throw new SQLException("The database is away", "08006");
        };
        try {
            for (HttpResponse<String> page : List.of(home("unread"), app.get("/view?name=feed.xml", "Shop", "plain"))) {
                assertThat(page.statusCode()).isEqualTo(500);
                assertThat(page.body()).startsWith("Sorry: 500");
            }
            assertThat(home("plain").body()).isEqualTo("Welcome");
        } finally {
            dataSource.watcher = sql -> {};
        }

        assertThat(failures("error")).isGreaterThan(errors);
        assertThat(failures("fallback")).isGreaterThan(fallbacks);
        awaitHome("unread");
    }

    private static double failures(String outcome) {
        return app.context()
                .getBean(MeterRegistry.class)
                .counter("liquid.load.failures", "outcome", outcome)
                .count();
    }
}
