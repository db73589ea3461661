package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Sql;
import dev.liquid.spring.internal.themes.StoredTheme.Edit;
import dev.liquid.spring.internal.themes.StoredTheme.File;
import dev.liquid.spring.internal.themes.StoredTheme.Head;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeConflictException;
import dev.liquid.spring.themes.ThemeVersion;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Changes one tenant's rows within a transaction, under a lock on its row in {@code liquid_theme}. Each statement names
 * an existing row by its whole key. A range would lock gaps in InnoDB, and so hold up the tenants next to this one.
 */
final class ThemeWriter {
    private final Sql sql;
    private final String tenant;
    private StoredTheme theme;

    private ThemeWriter(Sql sql, String tenant, StoredTheme theme) {
        this.sql = sql;
        this.tenant = tenant;
        this.theme = theme;
    }

    /** Locks a tenant. {@code known} spares reading its files if nothing has changed since. */
    static ThemeWriter lock(Sql sql, String tenant, @Nullable StoredTheme known) throws SQLException {
        Dialect.insertIfAbsent(
                sql,
                "insert into liquid_theme (tenant, version, published_at, revision, reset_revision)"
                        + " values (?, 0, 0, 0, 0)",
                "tenant",
                tenant);
        Head locked = ThemeReader.head(sql, ThemeReader.HEAD + " for update", tenant);
        // Under REPEATABLE READ, InnoDB locks the newest row but reads from the transaction's older snapshot.
        if (!locked.equals(ThemeReader.head(sql, ThemeReader.HEAD, tenant))) {
            throw new ThemeConflictException(
                    "Someone else has changed the theme of '" + tenant + "' since this transaction began.");
        }
        return new ThemeWriter(
                sql, tenant, known != null && known.head().equals(locked) ? known : ThemeReader.theme(sql, tenant));
    }

    StoredTheme theme() {
        return theme;
    }

    /** Stores a change in the draft. Without a source it removes the file. */
    void edit(String name, @Nullable String source) throws SQLException {
        Head next = theme.head().afterEdit();
        sql.update(
                theme.draft().containsKey(name)
                        ? "update liquid_theme_draft set body = ?, revision = ? where tenant = ? and name = ?"
                        : "insert into liquid_theme_draft (body, revision, tenant, name) values (?, ?, ?, ?)",
                Sql.orNull(source == null ? null : source.getBytes(StandardCharsets.UTF_8), Types.VARBINARY),
                next.revision(),
                tenant,
                name);
        save(theme.with(next, name, new Edit(source, next.revision())));
    }

    void dropEdits(List<String> names) throws SQLException {
        StoredTheme next = theme;
        List<Object[]> rows = new ArrayList<>();
        for (String name : names) {
            if (theme.draft().containsKey(name)) {
                rows.add(new Object[] {tenant, name});
                next = next.with(theme.head().afterReset(), name, null);
            }
        }
        if (!rows.isEmpty()) {
            sql.batch("delete from liquid_theme_draft where tenant = ? and name = ?", rows);
            save(next);
        }
    }

    void dropAllEdits() throws SQLException {
        dropEdits(List.copyOf(theme.draft().keySet()));
    }

    /** Makes these files the next version, and forgets all but the newest {@code keep} versions. */
    ThemeVersion publish(Map<String, String> sources, String author, @Nullable Integer restoredFrom, int keep)
            throws SQLException {
        long now = System.currentTimeMillis();
        List<ThemeChange> changes = replaceFiles(sources, now);
        int number = theme.head().version();
        sql.update(
                "insert into liquid_theme_version (tenant, version, author, published_at, restored_from)"
                        + " values (?, ?, ?, ?, ?)",
                tenant,
                number,
                author,
                now,
                Sql.orNull(restoredFrom, Types.INTEGER));
        if (number > keep) {
            // A file that the oldest kept version removed stays, so that the version still lists that change.
            forget(version -> version <= number - keep);
        }
        return new ThemeVersion(tenant, number, author, Instant.ofEpochMilli(now), changes, restoredFrom);
    }

    /** The version goes up, so that other instances notice, and no history is left. */
    void erase() throws SQLException {
        dropAllEdits();
        if (theme.head().version() > 0) {
            replaceFiles(Map.of(), System.currentTimeMillis());
            forget(version -> true);
        }
    }

    private List<ThemeChange> replaceFiles(Map<String, String> sources, long now) throws SQLException {
        Head next = theme.head().afterPublish();
        List<ThemeChange> changes = StoredTheme.changes(theme.published(), sources);
        Map<String, File> files = new HashMap<>(theme.files());
        List<String> newSources = new ArrayList<>();
        List<Object[]> ended = new ArrayList<>();
        List<Object[]> begun = new ArrayList<>();
        for (ThemeChange change : changes) {
            File old = files.remove(change.name());
            if (old != null) {
                ended.add(new Object[] {next.version(), tenant, change.name(), old.addedIn()});
            }
            String source = sources.get(change.name());
            if (source != null) {
                files.put(change.name(), new File(next.version(), source));
                newSources.add(source);
                begun.add(new Object[] {tenant, change.name(), next.version(), Sources.hashOf(source)});
            }
        }
        Sources.store(sql, newSources, now);
        sql.batch("update liquid_theme_file set removed_in = ? where tenant = ? and name = ? and added_in = ?", ended);
        sql.batch("insert into liquid_theme_file (tenant, name, added_in, source_hash) values (?, ?, ?, ?)", begun);
        sql.update(
                "update liquid_theme set version = ?, published_at = ? where tenant = ?", next.version(), now, tenant);
        save(new StoredTheme(next, files, theme.draft()));
        return changes;
    }

    private void forget(IntPredicate versions) throws SQLException {
        sql.batch(
                "delete from liquid_theme_version where tenant = ? and version = ?",
                sql
                        .query(
                                "select version from liquid_theme_version where tenant = ?",
                                row -> row.getInt(1),
                                tenant)
                        .stream()
                        .filter(versions::test)
                        .map(version -> new Object[] {tenant, version})
                        .toList());
        sql.batch(
                "delete from liquid_theme_file where tenant = ? and name = ? and added_in = ?",
                ThemeReader.spans(sql, tenant).stream()
                        .filter(span -> span.removedIn() > 0 && versions.test(span.removedIn()))
                        .map(span -> new Object[] {tenant, span.name(), span.addedIn()})
                        .toList());
    }

    private void save(StoredTheme next) throws SQLException {
        sql.update(
                "update liquid_theme set revision = ?, reset_revision = ? where tenant = ?",
                next.head().revision(),
                next.head().resetRevision(),
                tenant);
        theme = next;
    }
}
