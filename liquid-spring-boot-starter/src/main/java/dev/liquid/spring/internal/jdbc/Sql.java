package dev.liquid.spring.internal.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements on one connection. It is plain JDBC, because {@code JdbcTemplateLoader} works without spring-jdbc.
 *
 * @param timeoutSeconds the limit for each query, or 0 for none
 */
public record Sql(Connection connection, int timeoutSeconds) {
    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    public interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    public interface StatementWork<T> {
        T run(PreparedStatement statement) throws SQLException;
    }

    /** A NULL for a parameter of one of the {@link Types}. */
    public record Null(int type) {}

    public <T> List<T> query(String sql, RowMapper<T> mapper, Object... parameters) throws SQLException {
        return prepared(sql, statement -> {
            bind(statement, parameters);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> result = new ArrayList<>();
                while (rows.next()) {
                    result.add(mapper.map(rows));
                }
                return result;
            }
        });
    }

    public int update(String sql, Object... parameters) throws SQLException {
        return prepared(sql, statement -> {
            bind(statement, parameters);
            return statement.executeUpdate();
        });
    }

    public void batch(String sql, List<Object[]> rows) throws SQLException {
        if (!rows.isEmpty()) {
            prepared(sql, statement -> {
                for (Object[] parameters : rows) {
                    bind(statement, parameters);
                    statement.addBatch();
                }
                return statement.executeBatch();
            });
        }
    }

    public <T> T prepared(String sql, StatementWork<T> work) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            if (timeoutSeconds == 0) {
                return work.run(statement);
            }
            int before = statement.getQueryTimeout();
            statement.setQueryTimeout(timeoutSeconds);
            try {
                return work.run(statement);
            } finally {
                // H2 keeps the timeout for the whole connection, which others go on to use.
                quietly(() -> statement.setQueryTimeout(before));
            }
        }
    }

    public static Object orNull(@Nullable Object value, int type) {
        return value == null ? new Null(type) : value;
    }

    private static void bind(PreparedStatement statement, Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i] instanceof Null none) {
                statement.setNull(i + 1, none.type);
            } else {
                statement.setObject(i + 1, parameters[i]);
            }
        }
    }

    /** Runs work inside someone else's transaction, which stays usable and unchanged if the work fails. */
    public <T> T guarded(Work<T> work) throws SQLException {
        if (connection.getAutoCommit()) {
            return work.run(this);
        }
        Savepoint start = connection.setSavepoint();
        boolean done = false;
        try {
            T result = work.run(this);
            done = true;
            return result;
        } finally {
            if (!done) {
                quietly(() -> connection.rollback(start));
            }
            quietly(() -> connection.releaseSavepoint(start));
        }
    }

    public interface CleanUp {
        void run() throws SQLException;
    }

    /** For tidying up, which fails on a broken connection and must not hide the real failure. */
    public static void quietly(CleanUp cleanUp) {
        try {
            cleanUp.run();
        } catch (SQLException brokenOrUnsupported) {
            // The next use of the connection reports it.
        }
    }
}
