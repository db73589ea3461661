package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;

/** The databases that the store runs on. They differ in their script, and in how they skip a row that is there. */
enum Dialect {
    POSTGRESQL,
    MYSQL,
    H2;

    private static final String DUPLICATE_KEY = "23505";

    static Dialect of(Connection connection) throws SQLException {
        String product = connection.getMetaData().getDatabaseProductName();
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "MariaDB", "MySQL" -> MYSQL;
            case "H2" -> H2;
            default ->
                throw new IllegalStateException(
                        "The theme store runs on PostgreSQL, MariaDB, MySQL and H2, but the database is " + product
                                + ".");
        };
    }

    String script() {
        return "dev/liquid/spring/themes/schema-" + name().toLowerCase(Locale.ROOT) + ".sql";
    }

    /**
     * Runs a write without MariaDB's {@code innodb_snapshot_isolation}, which is on from 11.6. It would roll the caller's
     * whole transaction back on meeting a newer row, even a source that another tenant has just stored. The writer notices
     * an old snapshot by itself.
     */
    static <T> T withPlainLocks(Sql sql, Sql.Work<T> work) throws SQLException {
        if (of(sql.connection()) != MYSQL
                || !sql.query("show session variables like 'innodb_snapshot_isolation'", row -> row.getString(2))
                        .contains("ON")) {
            return work.run(sql);
        }
        sql.update("set session innodb_snapshot_isolation = OFF");
        try {
            return work.run(sql);
        } finally {
            Sql.quietly(() -> sql.update("set session innodb_snapshot_isolation = ON"));
        }
    }

    /** Inserts a row unless its key is taken, also if another transaction takes it at this moment. */
    static void insertIfAbsent(Sql sql, String insert, String keyColumn, Object... values) throws SQLException {
        switch (of(sql.connection())) {
            case POSTGRESQL -> sql.update(insert + " on conflict do nothing", values);
            // "insert ignore" would take a shared lock, and two writers that both go on to lock the row would deadlock.
            case MYSQL -> sql.update(insert + " on duplicate key update " + keyColumn + " = " + keyColumn, values);
            case H2 -> {
                try {
                    sql.update(insert, values);
                } catch (SQLException e) {
                    if (!DUPLICATE_KEY.equals(e.getSQLState())) {
                        throw e;
                    }
                }
            }
        }
    }
}
