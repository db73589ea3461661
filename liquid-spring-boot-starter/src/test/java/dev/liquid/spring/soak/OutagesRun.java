package dev.liquid.spring.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Two instances serve 1,000 tenants while themes are published, the database stops and freezes, and one instance is
 * killed in the middle of a publish. {@code -Dsoak.seconds} is the length of each phase.
 */
class OutagesRun {
    private static final int TENANTS = 1000;
    private static final int VISITORS = 8;
    private static final long PHASE_MILLIS = 1000 * Long.getLong("soak.seconds", 12);

    /** Only the publish that is killed changes this tenant. */
    private static final String VICTIM = "shop0";

    /** Among 1,000 tenants a publish hardly ever falls into a render of its own theme. So one phase has only this one, slowed. */
    private static final String CROWDED = "shop1";

    private static final Pattern ONE_VERSION = Pattern.compile("(\\w+:\\d+ )\\1{3}");

    private record Phase(String name, AtomicLong pages, AtomicLong publishes, LongAccumulator slowest) {
        Phase(String name) {
            this(name, new AtomicLong(), new AtomicLong(), new LongAccumulator(Math::max, 0));
        }
    }

    private final List<ShopProcess> serving = new CopyOnWriteArrayList<>();
    private final Queue<String> wrong = new ConcurrentLinkedQueue<>();
    private final List<Phase> phases = new CopyOnWriteArrayList<>(List.of(new Phase("warm-up")));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean running = true;
    private volatile boolean crowded;

    @Test
    @Timeout(3600)
    void noPageOfAKnownThemeFailsMixesVersionsOrIsAnotherTenants() throws Exception {
        try (Postgres database = new Postgres();
                ShopProcess first = new ShopProcess("first", database);
                ShopProcess second = new ShopProcess("second", database)) {
            serving.addAll(List.of(first.awaitStart(), second.awaitStart()));
            for (int i = 0; i < TENANTS; i++) {
                serving.get(i % 2).publish("shop" + i);
            }
            assertAllCurrent(database);
            List<Future<?>> load = new ArrayList<>(List.of(threads.submit(this::publishes)));
            for (int i = 0; i < VISITORS; i++) {
                Random random = new Random(i);
                load.add(threads.submit(() -> visits(random)));
            }
            Thread.sleep(PHASE_MILLIS);

            long[] before = {database.polls(), database.themeReads(), database.calls("%liquid_theme%")};
            phase("healthy");
            System.out.printf(
                    Locale.ROOT,
                    "Healthy, both instances together, each second: %.1f polls, %.1f theme reads, %.1f statements in all%n",
                    (database.polls() - before[0]) * 1000.0 / PHASE_MILLIS,
                    (database.themeReads() - before[1]) * 1000.0 / PHASE_MILLIS,
                    (database.calls("%liquid_theme%") - before[2]) * 1000.0 / PHASE_MILLIS);

            phase("stopped", database::stop);
            phase("restarted", database::start);
            phase("frozen", database::freeze);
            phase("thawed", database::thaw);
            phase("one killed", () -> killDuringPublish(second, first, database));
            phase("one tenant", () -> crowded = true);

            running = false;
            for (Future<?> job : load) {
                job.get();
            }
            try (ShopProcess again = new ShopProcess("again", database)) {
                serving.add(again.awaitStart());
                assertAllCurrent(database);
            }
        } finally {
            running = false;
            threads.shutdownNow();
            phases.forEach(phase -> System.out.printf(
                    Locale.ROOT,
                    "%-10s %7d pages, %4d publishes, slowest page %5d ms%n",
                    phase.name,
                    phase.pages.get(),
                    phase.publishes.get(),
                    phase.slowest.get() / 1_000_000));
        }
        assertThat(wrong).isEmpty();
        assertThat(phases).allMatch(phase -> phase.pages.get() > 0);
    }

    private interface Event {
        void happen() throws Exception;
    }

    private void phase(String name, Event... events) throws Exception {
        phases.add(new Phase(name));
        for (Event event : events) {
            event.happen();
        }
        Thread.sleep(PHASE_MILLIS);
    }

    private Phase phase() {
        return phases.get(phases.size() - 1);
    }

    private ShopProcess anyInstance(Random random) {
        List<ShopProcess> instances = List.copyOf(serving);
        return instances.get(random.nextInt(instances.size()));
    }

    private Void visits(Random random) throws InterruptedException {
        while (running && wrong.size() < 100) {
            String shop = crowded ? CROWDED : "shop" + random.nextInt(TENANTS);
            ShopProcess instance = anyInstance(random);
            long start = System.nanoTime();
            try {
                String page = instance.page(shop, crowded ? 50 : 0);
                if (!page.startsWith(shop + ":") || !ONE_VERSION.matcher(page).matches()) {
                    wrong.add(phase().name + ": " + shop + " got " + page);
                }
                phase().pages.incrementAndGet();
                phase().slowest.accumulate(System.nanoTime() - start);
            } catch (IOException failed) {
                if (serving.contains(instance)) {
                    wrong.add(phase().name + ": " + shop + " failed: " + failed);
                }
            }
            Thread.sleep(5);
        }
        return null;
    }

    private Void publishes() throws InterruptedException {
        Random random = new Random(-1);
        while (running) {
            try {
                anyInstance(random).publish(crowded ? CROWDED : "shop" + (1 + random.nextInt(TENANTS - 1)));
                phase().publishes.incrementAndGet();
            } catch (IOException failed) {
                if (phase().name.equals("healthy")) {
                    wrong.add("A publish failed: " + failed);
                }
            }
            Thread.sleep(100);
        }
        return null;
    }

    private void killDuringPublish(ShopProcess victim, ShopProcess survivor, Postgres database)
            throws SQLException, IOException, InterruptedException {
        // An uncommitted row in its way holds the publish after it has written its files, and before its commit.
        try (Connection blocker = DriverManager.getConnection(database.url());
                Statement statement = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            statement.execute("insert into liquid_theme_version values ('" + VICTIM + "', 2, '', 0, null)");
            Future<String> publish = threads.submit(() -> victim.publish(VICTIM));
            String waiting = "select count(*) from pg_stat_activity where wait_event_type = 'Lock'"
                    + " and query like 'insert into liquid_theme_version%'";
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> database.sql().queryForObject(waiting, Integer.class) > 0);
            serving.remove(victim);
            victim.close();
            blocker.rollback();
            assertThat(publish).failsWithin(Duration.ofSeconds(30));
        }
        assertThat(versionOf(VICTIM, database)).isEqualTo(1);
        assertThat(survivor.page(VICTIM)).startsWith(VICTIM + ":1 ");
        assertThat(database.sql()
                        .queryForList("select name from liquid_theme_draft where tenant = ?", String.class, VICTIM))
                .containsExactlyInAnyOrder("layout", "page", "parts/card", "parts/v1", "parts/v2");
        assertThat(survivor.publish(VICTIM)).isEqualTo("2");
    }

    private static int versionOf(String shop, Postgres database) {
        return database.sql().queryForObject("select version from liquid_theme where tenant = ?", Integer.class, shop);
    }

    private void assertAllCurrent(Postgres database) {
        List<String> marks =
                database.sql().queryForList("select tenant || ':' || version || ' ' from liquid_theme", String.class);
        assertThat(marks).hasSize(TENANTS);
        await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> {
            for (String mark : marks) {
                for (ShopProcess instance : serving) {
                    assertThat(instance.page(mark.substring(0, mark.indexOf(':'))))
                            .isEqualTo(mark.repeat(4));
                }
            }
        });
    }
}
