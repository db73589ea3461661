package dev.liquid.spring.internal.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.util.ClassUtils;

/** Where a loader's queries get their connection: from the pool, or from the current thread. */
public interface Connections {
    <T> T read(int timeoutSeconds, Sql.Work<T> work) throws SQLException;

    /** Takes a connection of its own for each read, so that it sees only what is committed. */
    static Connections own(DataSource dataSource) {
        return new Pooled(dataSource);
    }

    /** Uses the connection that the current thread holds for a transaction or an open JPA session, if it holds one. */
    static Optional<Connections> borrowed(DataSource dataSource) {
        // The engine would first ask on another thread, where a routing data source picks another database.
        return Pooled.HAS_SPRING_JDBC && !HeldConnection.isRouting(dataSource)
                ? HeldConnection.of(dataSource).map(Borrowed::new)
                : Optional.empty();
    }

    record Borrowed(Connection connection) implements Connections {
        @Override
        public <T> T read(int timeoutSeconds, Sql.Work<T> work) throws SQLException {
            return new Sql(connection, timeoutSeconds).guarded(work);
        }
    }

    record Pooled(DataSource dataSource) implements Connections {
        private static final boolean HAS_SPRING_JDBC = ClassUtils.isPresent(
                "org.springframework.jdbc.datasource.ConnectionHolder", Connections.class.getClassLoader());

        @Override
        public <T> T read(int timeoutSeconds, Sql.Work<T> work) throws SQLException {
            try (Connection connection = dataSource.getConnection()) {
                // The server carries out a query timeout, so one that is frozen needs a limit on the socket too.
                int before = limitSocket(connection, (int) Math.min(Integer.MAX_VALUE, (timeoutSeconds + 1L) * 1000));
                try {
                    return work.run(new Sql(connection, timeoutSeconds));
                } finally {
                    Sql.quietly(() -> limitSocket(connection, before));
                }
            }
        }

        /** Returns the limit that was in force. */
        private static int limitSocket(Connection connection, int millis) throws SQLException {
            try {
                int before = connection.getNetworkTimeout();
                connection.setNetworkTimeout(Runnable::run, millis);
                return before;
            } catch (SQLFeatureNotSupportedException | UnsupportedOperationException | AbstractMethodError oldDriver) {
                return 0;
            }
        }
    }
}
