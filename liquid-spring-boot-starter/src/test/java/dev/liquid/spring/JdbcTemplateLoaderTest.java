package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class JdbcTemplateLoaderTest {
    private final DataSource database = new DriverManagerDataSource(TenantsTest.databaseUrl());

    private String load(String query, String tenant, String name) throws IOException {
        var source = new JdbcTemplateLoader(database, query).load(tenant, name);
        return source.isEmpty() ? null : source.get().read(name, 1000);
    }

    @Test
    void bindsValuesAndLeavesStringsCommentsAndCastsAlone() throws IOException {
        String query = "select ':a''s :name ' || :name::varchar /* :b */ || :tenant || :name as \":c\" -- :d";
        assertThat(load(query, "t", "' or 1=1 --")).isEqualTo(":a's :name ' or 1=1 --t' or 1=1 --");
    }

    @Test
    void theSharedTemplateHasANullTenant() throws IOException {
        assertThat(load("select coalesce(:tenant, 'shared ') || :name", null, "a"))
                .isEqualTo("shared a");
    }

    @Test
    void aQueryWithoutTenantHasOnlySharedTemplates() throws IOException {
        assertThat(load("select 'x' || :name", null, "a")).isEqualTo("xa");
        assertThat(load("select 'x' || :name", "t", "a")).isNull();
    }

    @Test
    void noRowOrNullIsNoTemplate() throws IOException {
        assertThat(load("select 'x' where :name = 'b'", null, "a")).isNull();
        assertThat(load("select nullif(:name, 'a')", null, "a")).isNull();
        assertThat(load("select 'x' || :name", null, "a\0")).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "select body from t where n = ?|needs :name",
                "select ':name'|needs :name",
                "select :name, :shop|has :shop"
            })
    void refusesAWrongQuery(String query, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new JdbcTemplateLoader(database, query))
                .withMessageContaining(message);
    }

    @Test
    void aSlowQueryTimesOut() {
        String slow = TenantsTest.databaseUrl().startsWith("jdbc:h2:")
                ? "select max(x || :name) from system_range(1, 10000000000)"
                : "select :name || pg_sleep(600)";
        JdbcTemplateLoader loader = new JdbcTemplateLoader(database, slow).withQueryTimeout(Duration.ofMillis(1));
        assertThatIOException()
                .isThrownBy(() -> loader.load("page"))
                .withMessageContaining("'page'")
                .satisfies(e ->
                        assertThat(((SQLException) e.getCause()).getSQLState()).isEqualTo("57014"));
        assertThatIllegalArgumentException().isThrownBy(() -> loader.withQueryTimeout(Duration.ZERO));
    }
}
