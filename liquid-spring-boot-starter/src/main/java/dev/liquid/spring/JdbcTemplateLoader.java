package dev.liquid.spring;

import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.spring.internal.templates.TemplateQuery;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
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
 *     return new JdbcTemplateLoader(db, "select body from theme where shop = :tenant and name = :name").untrusted();
 * }
 * }</pre>
 *
 * <p>The source is the first column of the first row. No row, or NULL, means no template. Each query takes a connection
 * of its own, outside the caller's transaction, so that uncommitted text never enters the cache.
 */
public final class JdbcTemplateLoader implements TenantTemplateLoader {
    private static final int DEFAULT_TIMEOUT_SECONDS = 5;

    private final DataSource dataSource;
    private final TemplateQuery query;
    private final int timeoutSeconds;

    /**
     * Creates a loader whose queries time out after five seconds.
     *
     * @param query SQL with {@code :name} and, optionally, {@code :tenant}, which are bound as strings. For the template
     *     that all tenants share, {@code :tenant} is NULL.
     * @throws IllegalArgumentException if the query lacks {@code :name} or has another parameter
     */
    public JdbcTemplateLoader(DataSource dataSource, String query) {
        this(Objects.requireNonNull(dataSource, "dataSource"), TemplateQuery.parse(query), DEFAULT_TIMEOUT_SECONDS);
    }

    private JdbcTemplateLoader(DataSource dataSource, TemplateQuery query, int timeoutSeconds) {
        this.dataSource = dataSource;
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
        return new JdbcTemplateLoader(dataSource, query, (int) seconds);
    }

    @Override
    public Optional<TemplateSource> load(@Nullable String tenant, String name) throws IOException {
        if (holdsNul(name) || (tenant != null && (!query.hasTenant() || holdsNul(tenant)))) {
            return Optional.empty();
        }
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(query.sql())) {
            statement.setQueryTimeout(timeoutSeconds);
            statement.setMaxRows(1);
            query.bind(statement, tenant, name);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next() ? Optional.ofNullable(rows.getString(1)).map(TemplateSource::of) : Optional.empty();
            }
        } catch (SQLException e) {
            throw new IOException("The query for " + describe(name) + " failed: " + e.getMessage(), e);
        }
    }

    /** PostgreSQL refuses such a string, which would let a visitor's URL pass for an outage. */
    private static boolean holdsNul(String text) {
        return text.indexOf('\0') >= 0;
    }

    @Override
    public String describe(String name) {
        return "'" + name + "' in the database";
    }
}
