package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Sql;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows all tenants' versions with one query that returns only the recent changes.
 *
 * <p>Times alone would miss a transaction that commits long after it wrote, or a clock that is off. So the query also
 * returns the sum of all versions. Versions only grow, so a sum that differs from ours proves that something was missed,
 * and then all rows are read. No lock is shared between tenants.
 */
final class VersionPoll {
    /** Covers the usual time between a write and its commit, so that reading all rows is rare. */
    private static final Duration OVERLAP = Duration.ofSeconds(10);

    private static final String QUERY = """
            select s.total, t.tenant, t.version from (select coalesce(sum(version), 0) as total from liquid_theme) s
            left join liquid_theme t on t.published_at >= ? and t.version > 0""";

    private record Row(long total, @Nullable String tenant, long version) {}

    private record State(Map<String, Long> versions, long sum, long readAt) {
        static final State EMPTY = new State(Map.of(), 0, 0);

        State with(List<Row> rows, long now) {
            Map<String, Long> changed = null;
            long newSum = sum;
            for (Row row : rows) {
                long known = row.tenant == null ? row.version : versions.getOrDefault(row.tenant, 0L);
                if (row.tenant != null && known != row.version) {
                    changed = changed == null ? new HashMap<>(versions) : changed;
                    changed.put(row.tenant, row.version);
                    newSum += row.version - known;
                }
            }
            return new State(changed == null ? versions : Collections.unmodifiableMap(changed), newSum, now);
        }
    }

    /** Polls may race to set it. Any state is a sound start for the next poll. */
    private volatile State state = State.EMPTY;

    Map<String, Long> versions(Sql sql) throws SQLException {
        State known = state;
        long now = System.currentTimeMillis();
        List<Row> recent = changedSince(sql, known.readAt - OVERLAP.toMillis());
        State next = known.with(recent, now);
        if (next.sum != recent.get(0).total) {
            next = State.EMPTY.with(changedSince(sql, Long.MIN_VALUE), now);
        }
        state = next;
        return next.versions;
    }

    private static List<Row> changedSince(Sql sql, long time) throws SQLException {
        return sql.query(QUERY, row -> new Row(row.getLong(1), row.getString(2), row.getLong(3)), time);
    }
}
