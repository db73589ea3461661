package dev.liquid.spring;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The databases that tests run on: H2, and the servers that {@code .ci/databases} has started. */
enum Database {
    H2("jdbc:h2:mem:liquid;DB_CLOSE_DELAY=-1;IGNORECASE=TRUE;LOCK_TIMEOUT=20000"),
    POSTGRESQL(System.getenv("LIQUID_TEST_POSTGRESQL")),
    /** With the isolation that is the default from 11.6. */
    MARIADB(mariaDb("jdbc:mariadb:", "ON")),
    /** MariaDB through MySQL's driver, and with MySQL's isolation. */
    MYSQL_DRIVER(mariaDb("jdbc:mysql:", "OFF"));

    static final String ALL = "dev.liquid.spring.Database#all";

    final String url;

    Database(String url) {
        this.url = url;
    }

    private static String mariaDb(String scheme, String snapshotIsolation) {
        String url = System.getenv("LIQUID_TEST_MARIADB");
        return url == null
                ? null
                : url.replace("jdbc:mariadb:", scheme) + (url.contains("?") ? "&" : "?")
                        + "sessionVariables=innodb_snapshot_isolation=" + snapshotIsolation;
    }

    static List<Database> all() {
        List<Database> running =
                Stream.of(values()).filter(database -> database.url != null).toList();
        if (running.size() < values().length && System.getProperty("liquid.test.databases.required") != null) {
            throw new AssertionError("Only " + running + " are running");
        }
        return running;
    }

    /** PostgreSQL if it runs, and otherwise H2. */
    static Database preferred() {
        return all().contains(POSTGRESQL) ? POSTGRESQL : H2;
    }

    JdbcTemplate admin() {
        return new JdbcTemplate(new DriverManagerDataSource(url));
    }

    static HikariDataSource pool(String url, int size) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(size);
        pool.setMinimumIdle(0);
        return pool;
    }

    Database withoutThemeTables() {
        Stream.of("_format", "_draft", "_file", "_version", "_source", "")
                .forEach(table -> admin().execute("drop table if exists liquid_theme" + table));
        return this;
    }
}
