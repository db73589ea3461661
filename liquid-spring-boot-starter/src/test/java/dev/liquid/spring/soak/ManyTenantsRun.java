package dev.liquid.spring.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Measures the heap and the queries of one instance with 10,000 tenants. Each has 30 templates of about 1 KB, of which
 * three are its own and the rest equal those of all others. Its page uses five.
 */
class ManyTenantsRun {
    private static final int TENANTS = 10_000;
    private static final int STEADY_SECONDS = 20;

    private static final String FILLER = """
            <section class="teaser"><h2 class="teaser__title">{{ product.title }}</h2>
            {% if product.available %}<p class="teaser__price">{{ product.price | times: 2 }}</p>{% endif %}
            <p class="teaser__text">Free delivery on all orders, and thirty days to send them back.</p></section>
            """.repeat(4);

    @Test
    void heapAndQueries() throws IOException {
        try (Postgres database = new Postgres();
                ConfigurableApplicationContext context = Shop.on(database.url()).run()) {
            Liquid liquid = context.getBean(Liquid.class);
            fill(database.sql());
            long empty = usedHeap();

            long start = System.nanoTime();
            for (int i = 0; i < TENANTS; i++) {
                assertThat(liquid.forTenant("shop" + i).templateNames()).contains("t29");
            }
            long millis = (System.nanoTime() - start) / 1_000_000;
            long sources = usedHeap();
            System.out.printf(
                    Locale.ROOT,
                    "Sources of all themes: %d MiB, read with %d queries in %d ms%n",
                    (sources - empty) >> 20,
                    database.themeReads(),
                    millis);

            for (int i = 0; i < TENANTS; i++) {
                visit(liquid, i);
            }
            System.out.printf(
                    Locale.ROOT, "Five parsed templates for each: %d MiB more%n", (usedHeap() - sources) >> 20);

            long before = database.calls("%liquid_theme%");
            Random random = new Random(1);
            long pages = 0;
            for (long end = System.nanoTime() + STEADY_SECONDS * 1_000_000_000L; System.nanoTime() < end; pages++) {
                visit(liquid, random.nextInt(TENANTS));
                liquid.forTenant("stranger" + pages).template("page");
            }
            long queries = database.calls("%liquid_theme%") - before;
            System.out.printf(
                    Locale.ROOT,
                    "In %d s, %d pages and as many unknown tenants: %d queries%n",
                    STEADY_SECONDS,
                    pages,
                    queries);
            System.out.printf(
                    Locale.ROOT,
                    "A poll takes the server %.1f ms%n",
                    database.sql()
                            .queryForObject(
                                    "select max(mean_exec_time) from pg_stat_statements where query like '%as total from%'",
                                    Double.class));
            assertThat(queries).isLessThan(100);
        }
    }

    private static void visit(Liquid liquid, int tenant) {
        Map<String, ?> model = Map.of("product", Map.of("title", "Tea", "available", true, "price", 4));
        assertThat(liquid.forTenant("shop" + tenant).template("t0").render(model))
                .startsWith("shop" + tenant + " ");
    }

    /** Writes the rows directly, which is far quicker than 300,000 edits. */
    private static void fill(JdbcTemplate sql) {
        sql.execute("create table filler (text text)");
        sql.update("insert into filler values (?)", FILLER);
        sql.execute("""
                create table seed as select 'shop' || t as tenant, 't' || n as name, convert_to(
                    case when n < 3 then 'shop' || t else 'all' end || ' ' || n || text || case when n = 0
                    then '{% render "t1" %}{% render "t2" %}{% render "t3" %}{% render "t4" %}' else '' end, 'UTF8') as body
                from generate_series(0, 9999) t, generate_series(0, 29) n, filler;
                insert into liquid_theme_source select distinct on (1) encode(sha256(body), 'hex'), body, 0 from seed;
                insert into liquid_theme_file select tenant, name, 1, null, encode(sha256(body), 'hex') from seed;
                insert into liquid_theme_version select distinct tenant, 1, 'seed', 1, null::integer from seed;
                insert into liquid_theme select distinct tenant, 1, 1, 1, 1 from seed;
                drop table seed;
                analyze;
                select pg_stat_statements_reset()""");
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
