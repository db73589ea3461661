package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.spring.themes.ThemeStore;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** The store's properties and tables. */
class ThemeSetupTest {
    private static final ApplicationContextRunner OFF =
            Contexts.RUNNER.withConfiguration(AutoConfigurations.of(LiquidThemesAutoConfiguration.class));
    private static final ApplicationContextRunner ON = OFF.withPropertyValues("liquid.themes.enabled=true");

    private static ApplicationContextRunner on(String url) {
        return ON.withBean(DataSource.class, () -> new DriverManagerDataSource(url));
    }

    @Test
    void itIsOffByDefaultAndNeedsADataSource() {
        OFF.run(context -> assertThat(context).doesNotHaveBean(ThemeStore.class));
        ON.run(context ->
                assertThat(context).getFailure().hasMessageContaining("needs spring-jdbc and one DataSource"));
    }

    @Test
    void byDefaultOnlyAnEmbeddedDatabaseGetsTables(@TempDir Path folder) {
        on(Database.H2.withoutThemeTables().url)
                .run(context -> assertThat(context.getBean(ThemeStore.class).history("ann"))
                        .isEmpty());
        on("jdbc:h2:" + folder.resolve("file"))
                .run(context -> assertThat(context).getFailure().hasMessageContaining("lacks the tables"));
    }

    @ParameterizedTest
    @MethodSource(Database.ALL)
    void theMessageNamesAScriptThatCanRunTwiceAndALaterFormatIsRefused(Database database) {
        ApplicationContextRunner never =
                on(database.withoutThemeTables().url).withPropertyValues("liquid.themes.initialize-schema=never");
        never.run(context -> {
            String script = context.getStartupFailure().getMessage().replaceAll("(?s).*classpath:(\\S+).*", "$1");
            new ResourceDatabasePopulator(new ClassPathResource(script), new ClassPathResource(script))
                    .execute(new DriverManagerDataSource(database.url));
        });
        never.run(context -> assertThat(context).hasSingleBean(ThemeStore.class));

        database.admin().update("update liquid_theme_format set version = 2");
        never.withPropertyValues("liquid.themes.initialize-schema=always")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining("have the format [2], but this release knows only 1"));
    }

    @Test
    void itStartsWhileTheDatabaseIsAway() {
        on("jdbc:h2:mem:away;IFEXISTS=TRUE").run(context -> assertThat(context).hasSingleBean(ThemeStore.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-files=0", "max-size=0", "history=0", "cache-size=0"})
    void aLimitMustBePositive(String property) {
        on(Database.H2.withoutThemeTables().url)
                .withPropertyValues("liquid.themes." + property)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining("liquid.themes." + property.replace("=0", "")));
    }
}
