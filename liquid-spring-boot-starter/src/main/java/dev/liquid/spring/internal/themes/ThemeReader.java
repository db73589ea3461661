package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Sql;
import dev.liquid.spring.internal.themes.StoredTheme.Edit;
import dev.liquid.spring.internal.themes.StoredTheme.File;
import dev.liquid.spring.internal.themes.StoredTheme.Head;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeVersion;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The queries for one tenant's themes. */
final class ThemeReader {
    static final String HEAD = "select version, revision, reset_revision from liquid_theme where tenant = ?";

    /** One statement gives the version's number and its files, so that they belong together under any isolation. */
    private static final String FILES = """
            select v.version, f.name, f.added_in, s.body from %s v
            left join liquid_theme_file f on f.tenant = v.tenant
                and f.added_in <= v.version and (f.removed_in is null or f.removed_in > v.version)
            left join liquid_theme_source s on s.hash = f.source_hash
            where v.tenant = ?""";

    private static final String LIVE_FILES = FILES.formatted("liquid_theme");
    private static final String FILES_OF_VERSION = FILES.formatted("liquid_theme_version") + " and v.version = ?";

    record Version(int number, Map<String, File> files) {}

    private ThemeReader() {}

    static Version live(Sql sql, String tenant) throws SQLException {
        return version(sql, LIVE_FILES, tenant).orElseGet(() -> new Version(0, Map.of()));
    }

    /** Empty if the history has no such version. */
    static Optional<Version> kept(Sql sql, String tenant, int number) throws SQLException {
        return version(sql, FILES_OF_VERSION, tenant, number);
    }

    private static Optional<Version> version(Sql sql, String query, Object... parameters) throws SQLException {
        Map<String, File> files = new HashMap<>();
        List<Integer> numbers = sql.query(
                query,
                row -> {
                    String name = row.getString(2);
                    if (name != null) {
                        files.put(name, new File(row.getInt(3), new String(row.getBytes(4), StandardCharsets.UTF_8)));
                    }
                    return row.getInt(1);
                },
                parameters);
        return numbers.stream().findFirst().map(number -> new Version(number, files));
    }

    static Head head(Sql sql, String query, String tenant) throws SQLException {
        return sql.query(query, row -> new Head(row.getInt(1), row.getLong(2), row.getLong(3)), tenant).stream()
                .findFirst()
                .orElse(Head.NONE);
    }

    /** The head is read first. So if a write comes between the queries, the revision is too old and never too new. */
    static StoredTheme theme(Sql sql, String tenant) throws SQLException {
        Head head = head(sql, HEAD, tenant);
        Map<String, Edit> draft = new HashMap<>();
        if (head.equals(Head.NONE)) {
            return new StoredTheme(head, Map.of(), draft);
        }
        sql.query(
                        "select name, body, revision from liquid_theme_draft where tenant = ?",
                        row -> Map.entry(row.getString(1), new Edit(text(row.getBytes(2)), row.getLong(3))),
                        tenant)
                .forEach(edit -> draft.put(edit.getKey(), edit.getValue()));
        return new StoredTheme(head, live(sql, tenant).files, draft);
    }

    private static @Nullable String text(byte @Nullable [] body) {
        return body == null ? null : new String(body, StandardCharsets.UTF_8);
    }

    /** The versions in which one source of a file was live. {@code removedIn} is 0 while it still is. */
    record Span(String name, int addedIn, int removedIn) {}

    static List<Span> spans(Sql sql, String tenant) throws SQLException {
        return sql.query(
                "select name, added_in, removed_in from liquid_theme_file where tenant = ?",
                row -> new Span(row.getString(1), row.getInt(2), row.getInt(3)),
                tenant);
    }

    static List<ThemeVersion> history(Sql sql, String tenant) throws SQLException {
        List<ThemeVersion> versions = sql.query(
                "select version, author, published_at, restored_from from liquid_theme_version"
                        + " where tenant = ? order by version desc",
                row -> versionOf(tenant, row),
                tenant);
        List<Span> spans = versions.isEmpty() ? List.of() : spans(sql, tenant);
        return versions.stream()
                .map(version -> new ThemeVersion(
                        tenant,
                        version.number(),
                        version.author(),
                        version.time(),
                        changesIn(version.number(), spans),
                        version.restoredFrom()))
                .toList();
    }

    private static ThemeVersion versionOf(String tenant, ResultSet row) throws SQLException {
        int restoredFrom = row.getInt(4);
        return new ThemeVersion(
                tenant,
                row.getInt(1),
                row.getString(2),
                Instant.ofEpochMilli(row.getLong(3)),
                List.of(),
                restoredFrom == 0 ? null : restoredFrom);
    }

    private static List<ThemeChange> changesIn(int number, List<Span> spans) {
        SortedMap<String, ThemeChange> changes = new TreeMap<>();
        for (Span span : spans) {
            if (span.addedIn == number || span.removedIn == number) {
                changes.merge(
                        span.name,
                        new ThemeChange(span.name, StoredTheme.kind(span.removedIn == number, span.addedIn == number)),
                        (ended, begun) -> new ThemeChange(span.name, ThemeChange.Kind.MODIFIED));
            }
        }
        return List.copyOf(changes.values());
    }
}
