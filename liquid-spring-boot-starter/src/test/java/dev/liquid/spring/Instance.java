package dev.liquid.spring;

import com.zaxxer.hikari.HikariDataSource;
import dev.liquid.Liquid;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemePublishedEvent;
import dev.liquid.spring.themes.ThemeStore;
import dev.liquid.spring.themes.ThemeVersion;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** One instance of an application with the theme store, without a web server. Its page is {@code (card)}. */
final class Instance implements AutoCloseable {
    final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    final List<ThemePublishedEvent> events = new CopyOnWriteArrayList<>();
    final ThemeStore store;
    final Liquid liquid;
    final DataSource dataSource;

    Instance(Database database, String... properties) {
        this(Database.pool(database.url, 8), properties);
    }

    Instance(DataSource dataSource, String... properties) {
        this(dataSource, List.of(), properties);
    }

    Instance(DataSource dataSource, List<Class<?>> beans, String... properties) {
        this.dataSource = dataSource;
        TestPropertyValues.of(
                        "liquid.prefix=classpath:/themed/",
                        "liquid.themes.enabled=true",
                        "liquid.themes.initialize-schema=always",
                        "liquid.cache.revalidate-after=20ms")
                .and(properties)
                .applyTo(context);
        context.registerBean(DataSource.class, () -> dataSource);
        beans.forEach(context::register);
        context.register(LiquidAutoConfiguration.class, LiquidThemesAutoConfiguration.class);
        context.addApplicationListener(ApplicationListener.forPayload(payload -> {
            if (payload instanceof ThemePublishedEvent event) {
                events.add(event);
            }
        }));
        context.refresh();
        store = context.getBean(ThemeStore.class);
        liquid = context.getBean(Liquid.class);
    }

    ThemeVersion publish(String tenant, String... namesAndSources) {
        Draft draft = store.draft(tenant);
        for (int i = 0; i < namesAndSources.length; i += 2) {
            draft.put(namesAndSources[i], namesAndSources[i + 1]);
        }
        return draft.publish("editor@example.com");
    }

    String page(String tenant) {
        return liquid.forTenant(tenant).template("page").render(null);
    }

    void awaitPage(String tenant, String expected) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(() -> Assertions.assertThat(page(tenant)).isEqualTo(expected));
    }

    TransactionTemplate transaction() {
        return new TransactionTemplate(new DataSourceTransactionManager(dataSource));
    }

    @Override
    public void close() {
        context.close();
        if (dataSource instanceof HikariDataSource pool) {
            pool.close();
        }
    }
}
