package dev.liquid.spring;

import dev.liquid.Liquid;
import dev.liquid.spring.internal.pages.PageModels;
import dev.liquid.spring.internal.startup.StartupException;
import dev.liquid.spring.internal.themes.JdbcThemeLoader;
import dev.liquid.spring.internal.themes.JdbcThemeStore;
import dev.liquid.spring.internal.themes.ThemeRules;
import dev.liquid.spring.internal.themes.ThemeSchema;
import dev.liquid.spring.themes.ThemeStore;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** With {@code liquid.themes.enabled=true}, sets up the {@link ThemeStore} on the application's primary data source. */
@AutoConfiguration
@ConditionalOnProperty(name = "liquid.themes.enabled", havingValue = "true")
@EnableConfigurationProperties(LiquidProperties.class)
public final class LiquidThemesAutoConfiguration {
    LiquidThemesAutoConfiguration() {}

    /** It comes after the application's migrations, because Flyway refuses a schema that has tables already. */
    @Bean
    @DependsOnDatabaseInitialization
    JdbcThemeLoader liquidThemeLoader(LiquidProperties properties, ObjectProvider<DataSource> dataSources) {
        DataSource dataSource = dataSources.getIfUnique();
        if (dataSource == null
                || !ClassUtils.isPresent(
                        "org.springframework.jdbc.datasource.ConnectionHolder",
                        getClass().getClassLoader())) {
            throw new StartupException(
                    "liquid.themes.enabled is true, but the theme store needs spring-jdbc and one DataSource.",
                    "Add spring-boot-starter-jdbc and a driver. If you have several data sources, make one @Primary.");
        }
        ThemeRules rules = rulesOf(properties);
        ThemeSchema schema = new ThemeSchema(dataSource);
        switch (properties.getThemes().getInitializeSchema()) {
            case ALWAYS -> schema.create();
            case EMBEDDED -> schema.createIfEmbedded();
            case NEVER -> {}
        }
        return new JdbcThemeLoader(dataSource, schema, rules);
    }

    @Bean
    ThemeStore themeStore(JdbcThemeLoader loader, PageModels models, ApplicationContext context) {
        // The engine is fetched at first use, so that its drops and filters may depend on the store.
        return new JdbcThemeStore(loader, SingletonSupplier.of(() -> context.getBean(Liquid.class)), models, context);
    }

    /** It runs once all beans are there, since any of them may create the tables. */
    @Bean
    SmartInitializingSingleton liquidThemeSchemaCheck(JdbcThemeLoader loader) {
        return loader::checkSchema;
    }

    private static ThemeRules rulesOf(LiquidProperties properties) {
        ThemeProperties themes = properties.getThemes();
        requirePositive("max-files", themes.getMaxFiles());
        requirePositive("max-size", themes.getMaxSize().toBytes());
        requirePositive("history", themes.getHistory());
        return new ThemeRules(
                themes.getEditable(),
                properties.getSuffix(),
                themes.getMaxFiles(),
                themes.getMaxSize().toBytes(),
                themes.getHistory());
    }

    private static void requirePositive(String property, long value) {
        if (value <= 0) {
            throw new InvalidConfigurationPropertyValueException(
                    "liquid.themes." + property, value, "It must be positive.");
        }
    }
}
