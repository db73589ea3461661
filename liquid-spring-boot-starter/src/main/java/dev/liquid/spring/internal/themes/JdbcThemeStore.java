package dev.liquid.spring.internal.themes;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import dev.liquid.errors.Problem;
import dev.liquid.spring.internal.jdbc.Sql;
import dev.liquid.spring.internal.jdbc.Transactions;
import dev.liquid.spring.internal.pages.PageModels;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemePublishedEvent;
import dev.liquid.spring.themes.ThemeRejectedException;
import dev.liquid.spring.themes.ThemeStore;
import dev.liquid.spring.themes.ThemeVersion;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.transaction.support.TransactionSynchronization;

/** The theme store over the application's data source. */
public final class JdbcThemeStore implements ThemeStore {
    private static final Log LOG = LogFactory.getLog(JdbcThemeStore.class);
    private static final int ERRORS_SHOWN = 10;

    final ThemeRules rules;
    final Transactions transactions;
    private final ThemeSchema schema;
    private final SourceSweeper sweeper;
    private final Supplier<Liquid> engine;
    private final PageModels models;
    private final ApplicationEventPublisher events;

    /** What a write gave, and the theme that it left. */
    record Written<T>(T result, StoredTheme theme) {}

    interface Write<T> {
        T run(ThemeWriter writer) throws SQLException;
    }

    public JdbcThemeStore(
            JdbcThemeLoader loader, Supplier<Liquid> engine, PageModels models, ApplicationEventPublisher events) {
        this.rules = loader.rules;
        this.schema = loader.schema;
        this.transactions = new Transactions(loader.dataSource);
        this.sweeper = new SourceSweeper(transactions);
        this.engine = engine;
        this.models = models;
        this.events = events;
    }

    @Override
    public Draft draft(String tenant) {
        StoredTheme theme = read(tenant, sql -> ThemeReader.theme(sql, tenant));
        return new JdbcDraft(this, tenant, EditorView.of(theme, theme.head().revision()));
    }

    @Override
    public Draft draft(String tenant, long revision) {
        return new JdbcDraft(
                this, tenant, EditorView.of(read(tenant, sql -> ThemeReader.theme(sql, tenant)), revision));
    }

    @Override
    public List<ThemeVersion> history(String tenant) {
        return read(tenant, sql -> ThemeReader.history(sql, tenant));
    }

    @Override
    public Map<String, String> templates(String tenant, int number) {
        ThemeReader.Version version = read(tenant, sql -> ThemeReader.kept(sql, tenant, number))
                .orElseThrow(() -> new ThemeRejectedException(
                        "The history of the theme of '" + tenant + "' has no version " + number + "."));
        return Collections.unmodifiableMap(StoredTheme.sourcesOf(version.files()));
    }

    @Override
    public ThemeVersion rollBack(String tenant, int number, String author) {
        ThemeRules.requireId("author", author);
        Map<String, String> restored = templates(tenant, number);
        StoredTheme live = read(tenant, sql -> ThemeReader.theme(sql, tenant));
        refuseErrors(tenant, inspect(tenant, live.published(), restored));
        Written<ThemeVersion> written =
                write(tenant, live, writer -> writer.publish(restored, author, number, rules.history()));
        announce(tenant, written.theme, written.result);
        return written.result;
    }

    @Override
    public void delete(String tenant) {
        Written<Boolean> written = write(tenant, null, writer -> {
            writer.erase();
            return true;
        });
        announce(tenant, written.theme, null);
    }

    /** Returns the engine as it would be for a tenant with these files. */
    Liquid preview(String tenant, Map<String, String> sources) {
        return engine.get().forTenant(tenant).withTheme(rules.served(0, sources));
    }

    ThemeHelp help(String tenant, Map<String, String> sources) {
        return new ThemeHelp(preview(tenant, sources), models, rules);
    }

    Inspection inspect(String tenant, Map<String, String> published, Map<String, String> drafted) {
        List<String> changed = StoredTheme.changes(published, drafted).stream()
                .map(ThemeChange::name)
                .toList();
        return new ThemeInspector(
                        models, preview(tenant, drafted), preview(tenant, Map.of()), drafted.keySet(), rules.suffix())
                .inspect(changed);
    }

    static void refuseErrors(String tenant, Inspection found) {
        List<Problem> errors = found.errors();
        if (!errors.isEmpty()) {
            throw new ThemeRejectedException(
                    "The theme of '" + tenant + "' was not published, because it has "
                            + (errors.size() == 1 ? "an error" : errors.size() + " errors") + ":\n"
                            + errors.stream()
                                    .limit(ERRORS_SHOWN)
                                    .map(Problem::toString)
                                    .collect(Collectors.joining("\n")),
                    errors);
        }
    }

    private <T> T read(String tenant, Sql.Work<T> work) {
        return transactions.read("Reading the theme of '" + ThemeRules.requireId("tenant", tenant) + "'", sql -> {
            schema.check(sql);
            return work.run(sql);
        });
    }

    <T> Written<T> write(String tenant, @Nullable StoredTheme known, Write<T> write) {
        // It is checked apart, because on InnoDB a read before the lock would give the transaction an older snapshot.
        if (!schema.isChecked()) {
            read(tenant, sql -> true);
        }
        Sql.Work<Written<T>> work = sql -> {
            ThemeWriter writer = ThemeWriter.lock(sql, tenant, known);
            T result = write.run(writer);
            return new Written<>(result, writer.theme());
        };
        return transactions.write(
                "Writing the theme of '" + ThemeRules.requireId("tenant", tenant) + "'",
                sql -> Dialect.withPlainLocks(sql, work));
    }

    /** Tells this instance's engine and the application of a new version, once it is committed. */
    void announce(String tenant, StoredTheme theme, @Nullable ThemeVersion version) {
        Announcement announcement = new Announcement(tenant, theme, version);
        if (!transactions.onCallersTransaction(announcement)) {
            announcement.afterCommit();
        }
    }

    private final class Announcement implements TransactionSynchronization {
        private final String tenant;
        private final StoredTheme theme;
        private final @Nullable ThemeVersion version;
        private boolean undone;
        private boolean sawCommit;

        Announcement(String tenant, StoredTheme theme, @Nullable ThemeVersion version) {
            this.tenant = tenant;
            this.theme = theme;
            this.version = version;
        }

        /** Spring skips the remaining callbacks once one has thrown, and others may want to render the new version. */
        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        /** The caller may have rolled back to a savepoint, and then commits the rest without this version. */
        @Override
        public void beforeCommit(boolean readOnly) {
            int number = theme.head().version();
            undone = version == null
                    ? read(tenant, sql -> ThemeReader.live(sql, tenant)).number() != number
                    : !history(tenant).contains(version);
        }

        @Override
        public void afterCommit() {
            sawCommit = true;
            if (undone) {
                return;
            }
            sweeper.startIfDue();
            try {
                engine.get().themePublished(tenant, rules.served(theme.head().version(), theme.published()));
                if (version != null) {
                    Transactions.outside(() -> events.publishEvent(new ThemePublishedEvent(version)));
                }
            } catch (RuntimeException e) {
                LOG.error("The theme of '" + tenant + "' is published, but announcing it has failed", e);
            }
        }

        @Override
        public void afterCompletion(int status) {
            if (status == STATUS_COMMITTED && !sawCommit) {
                LOG.error("The theme of '" + tenant + "' was published in a transaction that had already committed, so"
                        + " it may be lost and no event is sent. In afterCommit(), use PROPAGATION_REQUIRES_NEW.");
            }
        }
    }
}
