package dev.liquid.spring.internal.themes;

import dev.liquid.loaders.Theme;
import dev.liquid.loaders.ThemeLoader;
import dev.liquid.spring.internal.jdbc.Connections;
import dev.liquid.spring.internal.jdbc.Sql;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;

/** Gives the engine the published themes. */
public final class JdbcThemeLoader implements ThemeLoader {
    private static final int TIMEOUT_SECONDS = 5;

    final DataSource dataSource;
    final ThemeSchema schema;
    final ThemeRules rules;
    private final VersionPoll poll;
    private final Connections connections;

    public JdbcThemeLoader(DataSource dataSource, ThemeSchema schema, ThemeRules rules) {
        this.dataSource = dataSource;
        this.schema = schema;
        this.rules = rules;
        this.poll = new VersionPoll();
        this.connections = Connections.own(dataSource);
    }

    private JdbcThemeLoader(JdbcThemeLoader original, Connections connections) {
        this.dataSource = original.dataSource;
        this.schema = original.schema;
        this.rules = original.rules;
        this.poll = new VersionPoll();
        this.connections = connections;
    }

    public void checkSchema() {
        schema.checkAtStartup();
    }

    @Override
    public Map<String, Long> versions() throws IOException {
        return read("the versions of the themes", poll::versions);
    }

    @Override
    public Theme load(String tenant) throws IOException {
        if (!ThemeRules.isId(tenant)) {
            return Theme.NONE;
        }
        ThemeReader.Version live = read("the theme of '" + tenant + "'", sql -> ThemeReader.live(sql, tenant));
        return rules.served(live.number(), StoredTheme.sourcesOf(live.files()));
    }

    @Override
    public Optional<ThemeLoader> borrowing() {
        return Connections.borrowed(dataSource).map(held -> new JdbcThemeLoader(this, held));
    }

    private <T> T read(String subject, Sql.Work<T> work) throws IOException {
        try {
            return connections.read(TIMEOUT_SECONDS, sql -> {
                schema.check(sql);
                return work.run(sql);
            });
        } catch (SQLException e) {
            throw new IOException("The query for " + subject + " failed: " + e.getMessage(), e);
        }
    }
}
