package dev.liquid.spring.internal.templates;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A query whose {@code :name} and {@code :tenant} have become JDBC parameters. */
public record TemplateQuery(String sql, List<String> parameters) {
    private static final String NAME = "name";
    private static final String TENANT = "tenant";

    /** Strings, quoted names, comments and casts are matched only to be passed over. */
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*'|\"[^\"]*\"|`[^`]*`|--[^\\n]*|/\\*.*?\\*/|::|:(?<parameter>[A-Za-z_]\\w*)", Pattern.DOTALL);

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

    public boolean hasTenant() {
        return parameters.contains(TENANT);
    }

    public void bind(PreparedStatement statement, @Nullable String tenant, String name) throws SQLException {
        for (int i = 0; i < parameters.size(); i++) {
            String value = parameters.get(i).equals(NAME) ? name : tenant;
            if (value == null) {
                statement.setNull(i + 1, Types.VARCHAR);
            } else {
                statement.setString(i + 1, value);
            }
        }
    }
}
