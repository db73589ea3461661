package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.liquid.loaders.ThemeLoader;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeConflictException;
import dev.liquid.spring.themes.ThemePublishedEvent;
import dev.liquid.spring.themes.ThemeVersion;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Publishes in transactions, side by side, and cut short, on each database. */
@Timeout(120)
class ThemeTransactionsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    private <T> CompletableFuture<T> elsewhere(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, threads);
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void aPublishShowsOnlyAfterTheCallersCommit(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables(), "liquid.cache.revalidate-after=0s")) {
            Draft draft = one.store.draft("ann");
            draft.put("page", "new");

            one.transaction().executeWithoutResult(transaction -> {
                draft.put("admin", "lost");
                draft.publish("ann");
                transaction.setRollbackOnly();
            });
            assertThat(one.store.history("ann")).isEmpty();
            assertThat(one.store.draft("ann").templates()).isEqualTo(Map.of("page", "new"));

            TransactionTemplate nested = one.transaction();
            nested.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
            one.transaction()
                    .executeWithoutResult(outer -> nested.executeWithoutResult(inner -> {
                        one.store.draft("ann").publish("ann");
                        inner.setRollbackOnly();
                    }));
            assertThat(one.events).isEmpty();

            one.transaction().executeWithoutResult(transaction -> {
                draft.publish("ann");
                assertThat(one.page("ann")).isEqualTo("(card)");
                assertThat(one.events).isEmpty();
            });
            assertThat(one.page("ann")).isEqualTo("new");
            assertThat(one.events).hasSize(1);
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void anEditorWhoSawARolledBackWriteDoesNotTakeAnothersForIt(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables())) {
            Draft misled = one.transaction().execute(transaction -> {
                one.store.draft("ann").put("page", "rolled back");
                transaction.setRollbackOnly();
                return one.store.draft("ann");
            });
            one.store.draft("ann").put("page", "of another editor");

            assertThatExceptionOfType(ThemeConflictException.class).isThrownBy(() -> misled.publish("ann"));
            assertThatExceptionOfType(ThemeConflictException.class)
                    .isThrownBy(() -> one.store.draft("ann", misled.revision()).put("page", "mine"));
            assertThat(one.store.draft("ann").templates()).isEqualTo(Map.of("page", "of another editor"));
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void aListenerDoesNotJoinTheTransactionThatHasEnded(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables())) {
            List<Boolean> ownTransactions = new ArrayList<>();
            one.context.addApplicationListener(ApplicationListener.forPayload(payload -> {
                if (payload instanceof ThemePublishedEvent event
                        && !event.tenant().equals("copy")) {
                    one.transaction().executeWithoutResult(own -> {
                        ownTransactions.add(own.isNewTransaction());
                        one.publish("copy", "page", "of " + event.tenant());
                    });
                }
            }));

            one.transaction().executeWithoutResult(transaction -> {
                one.publish("ann", "page", "new");
                // This is where a @TransactionalEventListener runs.
                TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void afterCompletion(int status) {
                        one.publish("bo", "page", "new");
                    }
                });
            });

            assertThat(ownTransactions).containsExactly(true, true);
            assertThat(one.events).extracting(ThemePublishedEvent::tenant).containsExactly("ann", "copy", "bo", "copy");
            assertThat(one.page("copy")).isEqualTo("of bo");
            assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
        }
    }

    private static void afterCommit(Runnable task) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                task.run();
            }
        });
    }

    @Test
    void aPublishIsAnnouncedBeforeAnotherCallbackCanFail() {
        try (Instance one = new Instance(Database.H2.withoutThemeTables())) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> one.transaction().executeWithoutResult(transaction -> {
                        afterCommit(() -> {
                            throw new IllegalStateException("The mail server is down");
                        });
                        one.publish("ann", "page", "new");
                    }));

            assertThat(one.events).hasSize(1);
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aPublishInATransactionThatHasCommittedIsReported(CapturedOutput log) {
        try (Instance one = new Instance(Database.H2.withoutThemeTables())) {
            one.transaction().executeWithoutResult(transaction -> {
                one.publish("ann", "page", "in time");
                afterCommit(() -> one.publish("bo", "page", "too late"));
            });

            assertThat(log)
                    .contains("The theme of 'bo' was published in a transaction that had already committed")
                    .doesNotContain("'ann'");
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void aConflictLeavesTheCallersTransactionUsable(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables())) {
            one.transaction().executeWithoutResult(transaction -> {
                Draft draft = one.store.draft("ann");
                elsewhere(() -> one.publish("ann", "page", "first")).join();

                assertThatExceptionOfType(ThemeConflictException.class).isThrownBy(() -> draft.put("page", "second"));
                one.publish("bo", "page", "of bo");
                if (database == Database.MARIADB) {
                    assertThat(new JdbcTemplate(one.dataSource)
                                    .queryForObject("select @@innodb_snapshot_isolation", Boolean.class))
                            .as("the connection's own setting")
                            .isTrue();
                }
            });

            assertThat(one.page("ann") + ", " + one.page("bo")).isEqualTo("first, of bo");
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void noChangeIsMissedWhenTransactionsCommitOutOfOrder(Database database) {
        try (Instance one = new Instance(database.withoutThemeTables());
                Instance other = new Instance(database)) {
            one.publish("ann", "page", "ann 1");
            other.awaitPage("ann", "ann 1");

            one.transaction().executeWithoutResult(slow -> {
                one.publish("ann", "page", "ann 2");
                // As if it had been open for hours, or its instance's clock were wrong.
                new JdbcTemplate(one.dataSource)
                        .update("update liquid_theme set published_at = 1 where tenant = 'ann'");
                for (String neighbour : List.of("am", "anna")) {
                    elsewhere(() -> one.publish(neighbour, "page", neighbour)).join();
                    other.awaitPage(neighbour, neighbour);
                }
                assertThat(other.page("ann")).isEqualTo("ann 1");
            });

            other.awaitPage("ann", "ann 2");
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void aFailureAtAnyStatementLosesNothingAndPublishesNothing(Database database) {
        try (WatchedDataSource watched = new WatchedDataSource(Database.pool(database.url, 4));
                Instance one = start(database, watched, "liquid.themes.history=1")) {
            one.publish("ann", "page", "old", "gone", "");
            Draft draft = one.store.draft("ann");
            draft.put("page", "{% render 'part' %}");
            draft.put("part", "new");
            draft.remove("gone");
            Thread publisher = Thread.currentThread();

            int failures = 0;
            for (boolean published = false; !published; ) {
                AtomicInteger left = new AtomicInteger(failures);
                watched.watcher = sql -> {
                    if (Thread.currentThread().equals(publisher) && left.getAndDecrement() == 0) {
                        throw new SQLException("The connection broke", "08006");
                    }
                };
                try {
                    draft.publish("ann");
                    published = true;
                } catch (DataAccessException broke) {
                    failures++;
                    assertThat(one.store.history("ann"))
                            .extracting(ThemeVersion::number)
                            .containsExactly(1);
                    assertThat(one.store.templates("ann", 1)).isEqualTo(Map.of("page", "old", "gone", ""));
                    assertThat(one.store.draft("ann").changes()).hasSize(3);
                    assertThat(one.page("ann")).isEqualTo("old");
                }
            }
            watched.watcher = sql -> {};

            assertThat(failures).isGreaterThan(10);
            assertThat(one.page("ann")).isEqualTo("new");
        }
    }

    private static Instance start(Database database, WatchedDataSource watched, String... properties) {
        database.withoutThemeTables();
        return new Instance(watched, properties);
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void concurrentEditorsLoseNoUpdateAndNoPageMixesVersions(Database database) {
        database.withoutThemeTables();
        // Both create the tables at once.
        CompletableFuture<Instance> starting = elsewhere(() -> new Instance(database));
        try (Instance one = new Instance(database, "liquid.cache.revalidate-after=0s");
                Instance other = starting.join()) {
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Boolean> reader = elsewhere(() -> {
                while (!done.get()) {
                    assertThat(one.page("t0")).matches("\\(card\\)|(\\d+)=\\1");
                }
                return true;
            });
            IntStream.range(0, 6)
                    .mapToObj(editor -> elsewhere(() -> {
                        IntStream.range(0, 4).forEach(i -> count(editor < 3 ? one : other, "t" + editor % 2));
                        return true;
                    }))
                    .toList()
                    .forEach(CompletableFuture::join);
            done.set(true);
            reader.join();

            for (String tenant : List.of("t0", "t1")) {
                one.awaitPage(tenant, "12=12");
                assertThat(one.store.history(tenant)).hasSize(12);
            }
        }
    }

    /** Publishes the next number in a page and in a partial that it renames. Both tenants publish the same sources. */
    private static void count(Instance instance, String tenant) {
        while (true) {
            try {
                instance.transaction().executeWithoutResult(transaction -> {
                    Draft draft = instance.store.draft(tenant);
                    int next = Integer.parseInt(draft.source("count").orElse("0")) + 1;
                    draft.put("count", Integer.toString(next));
                    draft.put("page", next + "={% render 'p" + next + "' %}");
                    draft.put("p" + next, Integer.toString(next));
                    draft.remove("p" + (next - 1));
                    draft.publish("editor");
                });
                return;
            } catch (ThemeConflictException someoneWasFaster) {
                Thread.onSpinWait();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void aPollAndAThemeTakeOneQueryEach(Database database) throws IOException {
        List<String> queries = new CopyOnWriteArrayList<>();
        try (WatchedDataSource watched = new WatchedDataSource(Database.pool(database.url, 4));
                Instance one = start(database, watched);
                Instance other = new Instance(database)) {
            ThemeLoader loader = one.context.getBean(ThemeLoader.class);
            watched.watcher = queries::add;
            assertThat(loader.versions()).isEmpty();
            other.store.draft("only-drafts").put("page", "");
            other.publish("ann", "page", "1", "admin", "2");
            other.publish("bo", "page", "1");
            other.publish("bo", "page", "2");

            assertThat(loader.versions()).isEqualTo(Map.of("ann", 1L, "bo", 2L));
            assertThat(loader.versions()).isEqualTo(Map.of("ann", 1L, "bo", 2L));
            assertThat(loader.load("ann").templates()).hasSize(2);
            assertThat(queries).hasSize(4);
        }
    }
}
