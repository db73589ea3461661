package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Sql;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The table in which each published source is stored once.
 *
 * <p>A sweep must not delete a source that a running publish is about to use. So a publish stamps each source that it
 * names, and a sweep takes only those with an old stamp. A stamp that is recent needs no renewal, which spares tenants
 * that publish the same source from waiting for each other's locks.
 */
final class Sources {
    private static final Duration RENEW_AFTER = Duration.ofMinutes(10);
    static final Duration KEPT_UNUSED = Duration.ofHours(1);

    private static final String UNUSED =
            "used_at < ? and not exists (select 1 from liquid_theme_file where source_hash = liquid_theme_source.hash)";

    private Sources() {}

    static String hashOf(String source) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException everyJvmHasIt) {
            throw new IllegalStateException(everyJvmHasIt);
        }
    }

    static void store(Sql sql, Collection<String> sources, long now) throws SQLException {
        // All writers lock in one order, so that they do not deadlock.
        Map<String, String> byHash = new TreeMap<>();
        sources.forEach(source -> byHash.put(hashOf(source), source));
        for (Map.Entry<String, String> source : byHash.entrySet()) {
            if (!stamp(sql, source.getKey(), now)) {
                Dialect.insertIfAbsent(
                        sql,
                        "insert into liquid_theme_source (hash, body, used_at) values (?, ?, ?)",
                        "hash",
                        source.getKey(),
                        source.getValue().getBytes(StandardCharsets.UTF_8),
                        now);
            }
        }
    }

    /** Returns false if the source is not stored. */
    private static boolean stamp(Sql sql, String hash, long now) throws SQLException {
        List<Long> stamp =
                sql.query("select used_at from liquid_theme_source where hash = ?", row -> row.getLong(1), hash);
        return !stamp.isEmpty()
                && (stamp.get(0) > now - RENEW_AFTER.toMillis()
                        || sql.update("update liquid_theme_source set used_at = ? where hash = ?", now, hash) > 0);
    }

    static List<String> unused(Sql sql, long now) throws SQLException {
        return sql.query(
                "select hash from liquid_theme_source where " + UNUSED,
                row -> row.getString(1),
                now - KEPT_UNUSED.toMillis());
    }

    static int deleteIfUnused(Sql sql, String hash, long now) throws SQLException {
        return sql.update(
                "delete from liquid_theme_source where hash = ? and " + UNUSED, hash, now - KEPT_UNUSED.toMillis());
    }
}
