package dev.liquid.spring;

import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.spring.internal.jdbc.Connections;
import dev.liquid.spring.internal.templates.TemplateQuery;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads templates from a database with the application's own query. Immutable and thread-safe.
 *
 * <pre>{@code
 * @Bean
 * TemplateLoader themes(DataSource db) {
 *     String query = "select body from theme where shop = :tenant and name = :name";
 *     return new JdbcTemplateLoader(db, query).untrusted().required();
 * }
 * }</pre>
 *
 * <p>The source is the first column of the first row: text, a CLOB, or UTF-8 in a binary column or a PostgreSQL {@code oid}.
 * No row, or NULL, means no template. Each query takes a connection of its own, outside the caller's transaction, so
 * that uncommitted text never enters the cache. If the pool has none to spare, a render {@linkplain #borrowing() borrows}
 * the one that its thread holds.
 */
public final class JdbcTemplateLoader implements TenantTemplateLoader {
    private static final int DEFAULT_TIMEOUT_SECONDS = 5;

    private final DataSource dataSource;
    private final Connections connections;
    private final TemplateQuery query;
    private final int timeoutSeconds;

    /**
     * Creates a loader whose queries time out after five seconds.
     *
     * @param query SQL with {@code :name} and, optionally, {@code :tenant}, whose column can be text, a
     *     UUID or an integer. For the template that all tenants share, {@code :tenant} is NULL.
     * @throws IllegalArgumentException if the query lacks {@code :name} or has another parameter
     */
    public JdbcTemplateLoader(DataSource dataSource, String query) {
        this(
                Objects.requireNonNull(dataSource, "dataSource"),
                Connections.own(dataSource),
                TemplateQuery.parse(query),
                DEFAULT_TIMEOUT_SECONDS);
    }

    private JdbcTemplateLoader(
            DataSource dataSource, Connections connections, TemplateQuery query, int timeoutSeconds) {
        this.dataSource = dataSource;
        this.connections = connections;
        this.query = query;
        this.timeoutSeconds = timeoutSeconds;
    }

    /**
     * Returns a copy with another query timeout, rounded up to whole seconds. How long it waits for a connection is the
     * data source's setting.
     *
     * @throws IllegalArgumentException if the timeout is not positive
     */
    public JdbcTemplateLoader withQueryTimeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("The query timeout must be positive, but is " + timeout);
        }
        long seconds = Math.min(timeout.minusNanos(1).toSeconds(), Integer.MAX_VALUE - 1) + 1;
        return new JdbcTemplateLoader(dataSource, connections, query, (int) seconds);
    }

    @Override
    public Optional<TemplateSource> load(@Nullable String tenant, String name) throws IOException {
        try {
            return query.run(connections, timeoutSeconds, tenant, name, describe(name));
        } catch (SQLException e) {
            throw new IOException("The query for " + describe(name) + " failed: " + e.getMessage(), e);
        }
    }

    @Override
    public Optional<TemplateLoader> borrowing() {
        return Connections.borrowed(dataSource)
                .map(held -> new JdbcTemplateLoader(dataSource, held, query, timeoutSeconds));
    }

    @Override
    public String describe(String name) {
        return "'" + name + "' in the database";
    }
}
