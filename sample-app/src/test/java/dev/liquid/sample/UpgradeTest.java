package dev.liquid.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.spring.themes.ThemeStore;
import dev.liquid.spring.themes.ThemeVersion;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.security.autoconfigure.SecurityProperties;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** Starts the shop on a database with the schema of 0.1.0, an order, and edits that were written for that release. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@ExtendWith(OutputCaptureExtension.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeTest {
    private static final String ORDER = "7f3c2a10-0000-4000-8000-000000000001";

    @TestConfiguration
    static class OldDatabase {
        @Bean
        CrashingDataSource dataSource() throws IOException {
            DataSource real = new DriverManagerDataSource("jdbc:h2:mem:upgrade;DB_CLOSE_DELAY=-1");
            fill(real, oldEdits());
            JdbcClient db = JdbcClient.create(real);
            db.sql(
                            "insert into shop_order values (?, now(), 'Old Customer', 'old@example.com', 'A 1', '8010', 'Graz', 'AT')")
                    .param(ORDER)
                    .update();
            db.sql("insert into order_line values (?, 'mug', 'Morning mug', 20.00, 3)")
                    .param(ORDER)
                    .update();
            return new CrashingDataSource(real);
        }
    }

    @Autowired
    CrashingDataSource database;

    @Autowired
    JdbcClient db;

    @Autowired
    Theme theme;

    @Autowired
    ThemeStore store;

    @Autowired
    ThemeSetup setup;

    @LocalServerPort
    int port;

    private static Map<String, String> oldEdits() throws IOException {
        return Map.of(
                "parts/field", new ClassPathResource("0.1.0/field.liquid").getContentAsString(UTF_8),
                "parts/card", "<li>Größe ☕ {{ product.name }}{{ product.colour }}</li>",
                "catalog",
                        "{{ query }}/{{ page }} {% render 'parts/card' for catalog.search[query].page[page] as product %}",
                "product",
                        "{{ handle }}: {{ product.name }}{% form '/' %}{% endform %}{% block status %}{% endblock %}",
                "order", "{{ id }} {{ order.customer.name }} {{ order.total }} {{ mail.subject }} {{ mail.text }}",
                "mail/order.txt", "Old mail of {{ shop_name }} for {{ order.number }}",
                "error/404", "{{ status }} {{ error }} {{ path }}");
    }

    private static void fill(DataSource database, Map<String, String> edits) {
        new ResourceDatabasePopulator(new ClassPathResource("0.1.0/schema.sql")).execute(database);
        JdbcClient db = JdbcClient.create(database);
        db.sql("delete from theme").update();
        edits.forEach((name, body) ->
                db.sql("insert into theme values (?, ?)").params(name, body).update());
    }

    private void beforeTheUpgrade(Map<String, String> edits) {
        store.delete(Theme.TENANT);
        fill(database, edits);
    }

    private void assertMovedOnce() throws IOException {
        assertThat(theme.history()).extracting(ThemeVersion::author).containsExactly("upgrade", "setup");
        assertThat(store.templates(Theme.TENANT, theme.history().get(0).number()))
                .isEqualTo(oldEdits());
        assertThat(theme.draft().changes()).isEmpty();
        assertThat(db.sql("select table_name from information_schema.tables")
                        .query(String.class)
                        .list())
                .contains("SHOP_ORDER")
                .doesNotContain("THEME");
    }

    private List<String> namesInTheOldTable() {
        return db.sql("select name from theme")
                .query((row, n) -> row.getString(1))
                .list();
    }

    @Test
    @Order(1)
    void firstStartServesTheOldEditsAndOrders() throws Exception {
        assertMovedOnce();
        Visitor visitor = new Visitor(port);
        assertThat(visitor.page("/?q=teapot")).isEqualTo("teapot/1 <li>Größe ☕ Round teapot</li>");
        assertThat(visitor.page("/orders/" + ORDER))
                .isEqualTo(ORDER + " Old Customer 60.00 Your order 7F3C2A10 from Little Kiln"
                        + " Old mail of Little Kiln for 7F3C2A10");
        assertThat(visitor.get("/nothing").body()).isEqualTo("404 Not Found /nothing");
        assertThat(visitor.page("/products/mug")).startsWith("mug: Morning mug");
        visitor.post("/products/mug", Map.of());
        assertThat(visitor.post("/checkout", Map.of("city", "Graz", "country", "AT"))
                        .body())
                .contains("value=\"Graz\"", "value=\"AT\" selected", "id=\"name-error\">Please fill this in.");
    }

    @Test
    void errorThatTheOldShopLetPassIsLoggedAndShownInTheEditor(
            CapturedOutput log, @Autowired SecurityProperties security) throws Exception {
        beforeTheUpgrade(oldEdits());
        int before = log.getAll().length();
        setup.afterSingletonsInstantiated();

        assertThat(log.getAll().substring(before).lines().filter(line -> line.contains("error to mend")))
                .singleElement()
                .asString()
                .contains("parts/card:1:", "colour");
        assertThat(Visitor.owner(port, security).page("/admin?name=parts/card"))
                .contains("data-kind=\"error\"", "has no member &#39;colour&#39;");
    }

    @Test
    void nextStartFinishesAfterACrashAtAnyStatementAndLaterOnesChangeNothing() throws IOException {
        int steps = 0;
        boolean crashed;
        do {
            beforeTheUpgrade(oldEdits());
            crashed = database.crashesAfter(steps++, setup::afterSingletonsInstantiated);
            setup.afterSingletonsInstantiated();
            assertMovedOnce();
        } while (crashed);
        assertThat(steps).isGreaterThan(oldEdits().size() * 2);
    }

    @Test
    void oldCheckoutKeepsThePartialThatItWasWrittenFor() throws Exception {
        beforeTheUpgrade(Map.of("checkout", """
                {% form '/checkout', model: 'customer' %}
                  {% render 'parts/field', field: form.fields.phone, type: 'tel' %}
                  {% render 'parts/field', field: form.fields.city, type: 'image' %}
                {% endform %}
                """));
        setup.afterSingletonsInstantiated();

        Visitor visitor = new Visitor(port);
        visitor.page("/products/mug");
        visitor.post("/products/mug", Map.of());
        assertThat(visitor.page("/checkout")).contains("type=\"tel\"", "name=\"city\"", "type=\"image\"");
    }

    @Test
    void rowThatNoThemeMayHoldStaysInTheOldTable(CapturedOutput log) {
        beforeTheUpgrade(Map.of("admin/login", "Added by hand", "parts/extra", "This too"));
        setup.afterSingletonsInstantiated();
        setup.afterSingletonsInstantiated();

        assertThat(namesInTheOldTable()).containsExactly("admin/login");
        assertThat(log).contains("'admin/login' stays in the table 'theme'");
        assertThat(theme.draft().templates()).isEqualTo(Map.of("parts/extra", "This too"));
        assertThat(theme.history()).hasSize(2);
    }

    @Test
    void unfinishedDraftIsNotPublishedAlongWithOldEdits(CapturedOutput log) {
        beforeTheUpgrade(Map.of());
        setup.afterSingletonsInstantiated();
        theme.draft().put("cart", "Unfinished");
        fill(database, Map.of("parts/card", "Written after going back to 0.1.0"));
        setup.afterSingletonsInstantiated();

        assertThat(namesInTheOldTable()).containsExactly("parts/card");
        assertThat(log).contains("stay there until");
        assertThat(theme.history()).hasSize(1);
    }
}
