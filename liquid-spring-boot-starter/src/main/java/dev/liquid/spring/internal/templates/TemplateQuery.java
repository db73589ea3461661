package dev.liquid.spring.internal.templates;

import dev.liquid.loaders.TemplateSource;
import dev.liquid.spring.internal.jdbc.Connections;
import dev.liquid.spring.internal.jdbc.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An application's query for a template, whose {@code :name} and {@code :tenant} have become JDBC parameters. */
public final class TemplateQuery {
    private static final String NAME = "name";
    private static final String TENANT = "tenant";

    /** Strings, quoted names, comments and casts are matched only to be passed over. */
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*'|\"[^\"]*\"|`[^`]*`|--[^\\n]*|/\\*.*?\\*/|::|:(?<parameter>[A-Za-z_]\\w*)", Pattern.DOTALL);

    /** PostgreSQL's state for a comparison of two types that do not go together. */
    private static final String NO_SUCH_OPERATOR = "42883";

    /** The states for a string that cannot be converted to its column's type. */
    private static final Set<String> NOT_CONVERTIBLE = Set.of("22018", "22P02", "22003");

    /** MariaDB and MySQL read the id {@code 7up} as the number 7, and say so only in this warning. */
    private static final int TRUNCATED_VALUE = 1292;

    private final String sql;
    private final List<String> parameters;
    private volatile TenantType tenantType = TenantType.TEXT;

    private TemplateQuery(String sql, List<String> parameters) {
        this.sql = sql;
        this.parameters = parameters;
    }

    public static TemplateQuery parse(String query) {
        List<String> parameters = new ArrayList<>();
        StringBuilder sql = new StringBuilder();
        Matcher token = TOKEN.matcher(query);
        while (token.find()) {
            String parameter = token.group("parameter");
            if (parameter == null) {
                continue;
            }
            if (!parameter.equals(NAME) && !parameter.equals(TENANT)) {
                throw new IllegalArgumentException(
                        "A template query can use :name and :tenant, but this one has :" + parameter + ": " + query);
            }
            parameters.add(parameter);
            token.appendReplacement(sql, "?");
        }
        if (!parameters.contains(NAME)) {
            throw new IllegalArgumentException("A template query needs :name, outside quotes: " + query);
        }
        return new TemplateQuery(token.appendTail(sql).toString(), List.copyOf(parameters));
    }

    public Optional<TemplateSource> run(
            Connections connections, int timeoutSeconds, @Nullable String tenant, String name, String location)
            throws SQLException {
        if (holdsNul(name) || (tenant != null && (!parameters.contains(TENANT) || holdsNul(tenant)))) {
            return Optional.empty();
        }
        TenantType known = tenantType;
        try {
            return connections.read(timeoutSeconds, on -> run(on, known, tenant, name, location));
        } catch (SQLException failure) {
            if (tenant != null && NOT_CONVERTIBLE.contains(String.valueOf(failure.getSQLState()))) {
                // The id cannot be in the column. If the query fails without a tenant too, that shows next.
                return Optional.empty();
            }
            if (!NO_SUCH_OPERATOR.equals(failure.getSQLState()) || !parameters.contains(TENANT)) {
                throw failure;
            }
            TenantType found = findTenantType(connections, timeoutSeconds, name).orElseThrow(() -> failure);
            tenantType = found;
            return connections.read(timeoutSeconds, on -> run(on, found, tenant, name, location));
        }
    }

    /** PostgreSQL refuses such a string, which would let a visitor's URL pass for an outage. */
    private static boolean holdsNul(String text) {
        return text.indexOf('\0') >= 0;
    }

    /** Tries the query with a NULL of each type. The driver cannot name the type in {@code :tenant is null or ...}. */
    private Optional<TenantType> findTenantType(Connections connections, int timeoutSeconds, String name)
            throws SQLException {
        for (TenantType candidate : TenantType.values()) {
            try {
                connections.read(timeoutSeconds, on -> run(on, candidate, null, name, name));
                return Optional.of(candidate);
            } catch (SQLException failure) {
                if (!NO_SUCH_OPERATOR.equals(failure.getSQLState())) {
                    throw failure;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<TemplateSource> run(Sql on, TenantType type, @Nullable String tenant, String name, String location)
            throws SQLException {
        if (tenant != null && !type.holds(tenant)) {
            return Optional.empty();
        }
        return on.prepared(sql, statement -> {
            statement.setMaxRows(1);
            for (int i = 0; i < parameters.size(); i++) {
                if (parameters.get(i).equals(NAME)) {
                    statement.setString(i + 1, name);
                } else {
                    type.bind(statement, i + 1, tenant);
                }
            }
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next() && !wasTruncated(statement.getWarnings())
                        ? TemplateRow.read(rows, on, location)
                        : Optional.empty();
            }
        });
    }

    private static boolean wasTruncated(@Nullable SQLWarning warning) {
        return warning != null && (warning.getErrorCode() == TRUNCATED_VALUE || wasTruncated(warning.getNextWarning()));
    }
}
