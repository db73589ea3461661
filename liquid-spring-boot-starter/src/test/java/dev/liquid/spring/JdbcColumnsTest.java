package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.loaders.TemplateSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** The types that applications give the columns of their own table. */
class JdbcColumnsTest {
    private static final String SOURCE = "12 € {{ a }} 😀";
    private static final String UUID = "0b9e4d1c-7c1e-4f0a-9d6b-3a5c2e8f7a10";

    private static JdbcTemplate table(Database database, String columns) {
        JdbcTemplate admin = database.admin();
        admin.execute("drop table if exists own_template");
        admin.execute("create table own_template (name varchar(20), " + columns + ")");
        return admin;
    }

    private static String load(JdbcTemplateLoader loader, String tenant, String name) throws IOException {
        Optional<TemplateSource> source = loader.load(tenant, name);
        return source.isEmpty() ? null : source.get().read(name, 1000);
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void theSourceCanBeTextBytesOrALargeObject(Database database) throws IOException {
        List<String> types = switch (database) {
            case H2 -> List.of("clob", "blob", "varbinary");
            case POSTGRESQL -> List.of("text", "bytea", "oid");
            default -> List.of("longtext character set utf8mb4", "longblob", "varbinary(99)");
        };
        for (String type : types) {
            JdbcTemplate admin = table(database, "body " + type);
            Object body = type.equals(types.get(0)) ? SOURCE : SOURCE.getBytes(StandardCharsets.UTF_8);
            admin.update(
                    "insert into own_template values ('page', " + (type.equals("oid") ? "lo_from_bytea(0, ?))" : "?)"),
                    body);
            admin.update("insert into own_template values ('none', null)");
            JdbcTemplateLoader loader =
                    new JdbcTemplateLoader(admin.getDataSource(), "select body from own_template where name = :name");

            assertThat(load(loader, null, "page")).as(type).isEqualTo(SOURCE);
            assertThat(load(loader, null, "none")).as(type).isNull();
        }
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void theTenantCanBeAUuidOrANumber(Database database) throws IOException {
        for (String[] kind : new String[][] {{"uuid", UUID}, {"bigint", "7"}, {"integer", "0"}}) {
            JdbcTemplate admin = table(database, "shop " + kind[0] + ", body varchar(20)");
            admin.update("insert into own_template values ('page', '" + kind[1] + "', 'own'), ('page', null, 'all')");
            for (String first : new String[] {kind[1], "www.example.com", null}) {
                JdbcTemplateLoader loader = new JdbcTemplateLoader(
                        admin.getDataSource(),
                        "select body from own_template where name = :name"
                                + " and (shop = :tenant or (shop is null and :tenant is null))");
                load(loader, first, "page");

                assertThat(load(loader, kind[1], "page")).as(kind[0]).isEqualTo("own");
                assertThat(load(loader, null, "page")).as(kind[0]).isEqualTo("all");
                for (String stranger : List.of("www.example.com", "7up", "8", "9".repeat(30), "")) {
                    assertThat(load(loader, stranger, "page"))
                            .as(kind[0] + " " + stranger)
                            .isNull();
                }
            }
        }
    }
}
