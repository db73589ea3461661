package dev.liquid.spring.internal.themes;

import dev.liquid.spring.internal.jdbc.Sql;
import dev.liquid.spring.internal.startup.StartupException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ScriptException;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Creates the store's tables, and refuses tables in a format that this release does not know. */
public final class ThemeSchema {
    private static final Log LOG = LogFactory.getLog(ThemeSchema.class);
    private static final int FORMAT = 1;

    /** Instances that start together can collide in the script. Each attempt gets further. */
    private static final int ATTEMPTS = 10;

    private final DataSource dataSource;
    private volatile boolean checked;

    public ThemeSchema(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    public void create() {
        try (Connection connection = dataSource.getConnection()) {
            create(connection);
        } catch (SQLException | ScriptException e) {
            throw new IllegalStateException("The tables of the theme store could not be created: " + e.getMessage(), e);
        }
    }

    /** Creates the tables if the database is in this JVM's memory, which is what Boot calls embedded. */
    public void createIfEmbedded() {
        boolean embedded;
        try (Connection connection = dataSource.getConnection()) {
            DatabaseMetaData database = connection.getMetaData();
            embedded = String.valueOf(database.getURL()).contains(":h2:mem");
        } catch (SQLException away) {
            // One in memory is never away. The check that follows reports it.
            embedded = false;
        }
        if (embedded) {
            create();
        }
    }

    private static void create(Connection connection) throws SQLException {
        ClassPathResource script =
                new ClassPathResource(Dialect.of(connection).script(), ThemeSchema.class.getClassLoader());
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(true);
        try {
            // Once the tables are there the script is skipped, since its statements would wait for running publishes.
            for (int attempt = 1; formats(new Sql(connection, 0)).isEmpty(); attempt++) {
                try {
                    ScriptUtils.executeSqlScript(connection, script);
                    return;
                } catch (ScriptException e) {
                    if (attempt == ATTEMPTS) {
                        throw e;
                    }
                }
            }
        } finally {
            Sql.quietly(() -> connection.setAutoCommit(autoCommit));
        }
    }

    /** Stops start-up for missing or foreign tables. A database that is away does not, so that known pages still come up. */
    public void checkAtStartup() {
        try (Connection connection = dataSource.getConnection()) {
            check(new Sql(connection, 0));
        } catch (SQLException away) {
            LOG.warn("The tables of the theme store are not checked, because the database cannot be asked: " + away);
        }
    }

    boolean isChecked() {
        return checked;
    }

    /** Checks the format before the store first reads or writes. */
    void check(Sql sql) throws SQLException {
        if (checked) {
            return;
        }
        Dialect dialect = Dialect.of(sql.connection());
        List<Integer> formats = formats(sql);
        if (formats.isEmpty()) {
            throw new StartupException(
                    "The database lacks the tables of the Liquid theme store.",
                    "Set liquid.themes.initialize-schema=always, or run classpath:" + dialect.script()
                            + " with your migrations.");
        }
        if (!formats.equals(List.of(FORMAT))) {
            throw new StartupException(
                    "The tables of the Liquid theme store have the format " + formats + ", but this release knows only "
                            + FORMAT + ".",
                    "Use the release that wrote them, or a later one.");
        }
        checked = true;
    }

    /** Returns no format if the table is missing. */
    private static List<Integer> formats(Sql sql) throws SQLException {
        try {
            return sql.guarded(same -> same.query("select version from liquid_theme_format", row -> row.getInt(1)));
        } catch (SQLException e) {
            String state = String.valueOf(e.getSQLState());
            if (state.equals("42P01") || state.startsWith("42S0")) {
                return List.of();
            }
            throw e;
        }
    }
}
