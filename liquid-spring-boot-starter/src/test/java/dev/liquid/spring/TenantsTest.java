package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Two applications on one database: PostgreSQL if it runs, and otherwise H2. */
@ExtendWith(OutputCaptureExtension.class)
class TenantsTest {
    private static final String CART = "<main><b>12 €</b><i>1\n2</i></main>";
    private static final DriverManagerDataSource APPS_DATABASE = new DriverManagerDataSource(databaseUrl());
    private static final JdbcTemplate ADMIN = new JdbcTemplate(new DriverManagerDataSource(databaseUrl()));

    /** Sees changes only through an evict. */
    private static RunningApp editor;

    /** Sees changes only by revalidation. */
    private static RunningApp other;

    static String databaseUrl() {
        return Database.preferred() == Database.H2 ? "jdbc:h2:mem:tenants;DB_CLOSE_DELAY=-1" : Database.POSTGRESQL.url;
    }

    @EnableAutoConfiguration
    @Import(Site.Pages.class)
    static class App {
        @Bean
        TemplateLoader themes() {
            return new JdbcTemplateLoader(
                            APPS_DATABASE,
                            "select body from theme where shop is not distinct from :tenant and name = :name")
                    .untrusted();
        }

        @Bean
        TenantResolver tenants() {
            return () -> RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                    ? current.getRequest().getHeader("Shop")
                    : null;
        }
    }

    @BeforeAll
    static void start() {
        ADMIN.execute("drop table if exists theme");
        ADMIN.execute("create table theme (shop varchar(50), name varchar(200) not null, body text)");
        editor = RunningApp.start(
                RunningApp.builder(App.class), "liquid.prefix=classpath:/site/", "liquid.cache.revalidate-after=1h");
        other = RunningApp.start(
                RunningApp.builder(App.class), "liquid.prefix=classpath:/site/", "liquid.cache.revalidate-after=100ms");
    }

    @AfterAll
    static void stop() {
        editor.close();
        other.close();
    }

    private static void store(String shop, String name, String body) {
        if (ADMIN.update("update theme set body = ? where shop = ? and name = ?", body, shop, name) == 0) {
            ADMIN.update("insert into theme values (?, ?, ?)", shop, name, body);
        }
    }

    private static String page(RunningApp app, String shop, String name) {
        return app.get("/view?name=" + name, "Shop", shop).body();
    }

    private static void awaitPage(RunningApp app, String shop, String name, String expected) {
        await().atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(page(app, shop, name)).isEqualTo(expected));
    }

    @Test
    void tenantsHaveTheirOwnPagesPartialsAndLayouts() {
        store("ann", "base", "Ann: {% block totals %}{% endblock %}");
        store("ann", "only-ann", "Änn's own");
        store("bo", "cart", "{% layout 'base' %}{% block badge %}Bo{% endblock %}");
        store("bo", "parts/divide", "Bo's part");
        for (RunningApp app : new RunningApp[] {editor, other, editor, other}) {
            assertThat(page(app, "ann", "cart")).isEqualTo("Ann: <b>12 €</b>");
            assertThat(page(app, "bo", "cart")).isEqualTo("<main>Bo</main>");
            assertThat(page(app, "cy", "cart")).isEqualTo(CART);
            assertThat(app.get("/view?name=cart").body()).isEqualTo(CART);
            assertThat(page(app, "bo", "long")).endsWith("</p>Bo's part");
            assertThat(page(app, "ann", "long")).endsWith("</p>\n1");
            assertThat(page(app, "ann", "only-ann")).isEqualTo("Änn's own");
            assertThat(page(app, "bo", "only-ann")).startsWith("Sorry: 500");
        }
    }

    @Test
    void aSharedRowIsTheDefaultOfAllTenants() {
        store(null, "terms", "shared");
        store("di", "terms", "own");
        assertThat(page(editor, "di", "terms")).isEqualTo("own");
        assertThat(page(editor, "ed", "terms")).isEqualTo("shared");
    }

    @Test
    void aChangeShowsAfterAnEvictAndSpreadsByRevalidation() {
        assertThat(page(editor, "flo", "index")).isEqualTo("Welcome");
        assertThat(page(other, "flo", "index")).isEqualTo("Welcome");
        String before = "Welcome";
        for (String body : new String[] {"first", "second", null}) {
            String expected = body == null ? "Welcome" : body;
            store("flo", "index", body);
            assertThat(page(editor, "flo", "index")).isEqualTo(before);
            editor.context().getBean(Liquid.class).evictTenant("flo");
            assertThat(page(editor, "flo", "index")).isEqualTo(expected);
            awaitPage(other, "flo", "index", expected);
            before = expected;
        }
    }

    @Test
    void anOutageServesTheLastGoodVersionAndWarns(CapturedOutput log) {
        store("gus", "base", "Gus: {% block totals %}{% endblock %}");
        assertThat(page(other, "gus", "cart")).isEqualTo("Gus: <b>12 €</b>");
        // The database itself refuses these connections.
        APPS_DATABASE.setUrl(
                databaseUrl().startsWith("jdbc:h2:")
                        ? "jdbc:h2:mem:gone;IFEXISTS=TRUE"
                        : databaseUrl().replace("/postgres?", "/gone?"));
        try {
            store("gus", "base", "New: {% block totals %}{% endblock %}");
            await().atMost(Duration.ofSeconds(20)).until(() -> {
                assertThat(page(other, "gus", "cart")).isEqualTo("Gus: <b>12 €</b>");
                return log.getAll().lines().anyMatch(line -> line.contains("WARN") && line.contains("base"));
            });
        } finally {
            APPS_DATABASE.setUrl(databaseUrl());
        }
        awaitPage(other, "gus", "cart", "New: <b>12 €</b>");
    }

    record Order(String cost) {}

    @Test
    void onlyTheDatabasesTemplatesAreUntrusted() {
        store("hal", "peek", "[{{ order.cost }}]");
        store("hal", "spin", "{% for i in (1..2000000) %}{% assign a = i %}{% endfor %}");
        Liquid liquid = editor.context().getBean(Liquid.class).forTenant("hal");
        Map<String, Order> model = Map.of("order", new Order("7"));
        assertThat(liquid.template("peek").render(model)).isEqualTo("[]");
        assertThat(liquid.parse(liquid.template("peek").source()).render(model)).isEqualTo("[7]");

        HttpResponse<String> spin = editor.get("/view?name=spin", "Shop", "hal");
        assertThat(spin.statusCode()).isEqualTo(500);
        assertThat(liquid.parse(liquid.template("spin").source()).render(null)).isEmpty();
    }
}
