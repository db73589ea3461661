package dev.liquid.spring.internal.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs work in the caller's transaction if that is on this data source, and otherwise in one of its own. It uses no
 * transaction manager, because the application's may belong to another database, and work would then not be atomic.
 */
public final class Transactions {
    private static final int ATTEMPTS = 4;

    private final DataSource dataSource;

    public Transactions(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    /** Reads what the caller would see, its own uncommitted writes included. */
    public <T> T read(String task, Sql.Work<T> work) {
        try {
            Optional<Connection> held = HeldConnection.of(dataSource);
            if (held.isPresent()) {
                return work.run(new Sql(held.get(), 0));
            }
            try (Connection connection = dataSource.getConnection()) {
                return work.run(new Sql(connection, 0));
            }
        } catch (SQLException e) {
            throw translated(task, e);
        }
    }

    /** Runs all of the work or none. In a transaction of its own the work may run again after a deadlock. */
    public <T> T write(String task, Sql.Work<T> work) {
        try {
            Connection held = HeldConnection.of(dataSource).orElse(null);
            if (held != null && isInTransaction(held)) {
                return new Sql(held, 0).guarded(work);
            }
            if (held != null && held.getAutoCommit()) {
                return commit(held, work);
            }
            try (Connection connection = dataSource.getConnection()) {
                return commit(connection, work);
            }
        } catch (SQLException e) {
            throw translated(task, e);
        }
    }

    /** Registers for the end of the caller's transaction, and returns false if writes are not part of one. */
    public boolean onCallersTransaction(TransactionSynchronization synchronization) {
        try {
            Connection held = HeldConnection.of(dataSource).orElse(null);
            boolean joined = held != null && isInTransaction(held);
            if (joined) {
                TransactionSynchronizationManager.registerSynchronization(synchronization);
            }
            return joined;
        } catch (SQLException e) {
            throw translated("Joining a transaction", e);
        }
    }

    /**
     * Runs a task with the thread's transaction set aside. After its commit a transaction is still bound to the thread, so
     * a {@code @Transactional} method would join it, and what that writes would never be committed.
     */
    public static void outside(Runnable task) {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            task.run();
            return;
        }
        String name = TransactionSynchronizationManager.getCurrentTransactionName();
        boolean readOnly = TransactionSynchronizationManager.isCurrentTransactionReadOnly();
        Integer isolation = TransactionSynchronizationManager.getCurrentTransactionIsolationLevel();
        // Spring ends the synchronization before it calls a @TransactionalEventListener, which may publish too.
        boolean synchronizes = TransactionSynchronizationManager.isSynchronizationActive();
        List<TransactionSynchronization> synchronizations =
                synchronizes ? TransactionSynchronizationManager.getSynchronizations() : List.of();
        synchronizations.forEach(TransactionSynchronization::suspend);
        Map<Object, Object> resources = new HashMap<>(TransactionSynchronizationManager.getResourceMap());
        resources.keySet().forEach(TransactionSynchronizationManager::unbindResourceIfPossible);
        TransactionSynchronizationManager.clear();
        try {
            task.run();
        } finally {
            resources.forEach(TransactionSynchronizationManager::bindResource);
            TransactionSynchronizationManager.setCurrentTransactionName(name);
            TransactionSynchronizationManager.setCurrentTransactionReadOnly(readOnly);
            TransactionSynchronizationManager.setCurrentTransactionIsolationLevel(isolation);
            TransactionSynchronizationManager.setActualTransactionActive(true);
            if (synchronizes) {
                TransactionSynchronizationManager.initSynchronization();
            }
            for (TransactionSynchronization synchronization : synchronizations) {
                synchronization.resume();
                TransactionSynchronizationManager.registerSynchronization(synchronization);
            }
        }
    }

    private static boolean isInTransaction(Connection held) throws SQLException {
        return TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.isSynchronizationActive()
                && !held.getAutoCommit();
    }

    private static <T> T commit(Connection connection, Sql.Work<T> work) throws SQLException {
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(false);
        try {
            for (int attempt = 1; ; attempt++) {
                try {
                    return commitOnce(connection, work);
                } catch (SQLException e) {
                    // The SQL states of class 40 say that the database chose to roll the transaction back.
                    if (attempt == ATTEMPTS || !String.valueOf(e.getSQLState()).startsWith("40")) {
                        throw e;
                    }
                }
            }
        } finally {
            Sql.quietly(() -> connection.setAutoCommit(autoCommit));
        }
    }

    private static <T> T commitOnce(Connection connection, Sql.Work<T> work) throws SQLException {
        boolean committed = false;
        try {
            T result = work.run(new Sql(connection, 0));
            connection.commit();
            committed = true;
            return result;
        } finally {
            if (!committed) {
                Sql.quietly(connection::rollback);
            }
        }
    }

    private static DataAccessException translated(String task, SQLException e) {
        return Objects.requireNonNullElseGet(
                new SQLExceptionSubclassTranslator().translate(task, null, e),
                () -> new UncategorizedSQLException(task, null, e));
    }
}
