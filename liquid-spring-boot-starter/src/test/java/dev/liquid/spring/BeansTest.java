package dev.liquid.spring;

import static dev.liquid.spring.Contexts.RUNNER;
import static dev.liquid.spring.Contexts.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.drops.Drop;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.Extension;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.Tag;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Scope;

/** Drops, filters and tags as beans. */
class BeansTest {
    @LiquidDrop("catalog")
    static class Catalog {
        @LiquidProperty
        public String featured() {
            return "mug";
        }

        public String getSecret() {
            return "secret";
        }
    }

    @Test
    void aDropShowsItsPropertiesAndTheModelHidesIt() {
        RUNNER.withBean(Catalog.class).run(context -> {
            assertThat(render(context, "{{ catalog.featured }}|{{ catalog.secret }}|{{ catalog }}"))
                    .isEqualTo("mug||");
            assertThat(render(context, "{{ catalog }}", Map.of("catalog", "model")))
                    .isEqualTo("model");
        });
    }

    record Shop(String name) {}

    static class Counter {
        private int count;

        @LiquidProperty
        public int next() {
            return ++count;
        }
    }

    @LiquidDrop
    record StoreHours() {
        @LiquidProperty
        public int opens() {
            return 9;
        }
    }

    @Import(StoreHours.class)
    static class BeanMethods {
        @Bean
        @LiquidDrop
        Shop shop() {
            return new Shop("Corner");
        }

        @Bean
        @LiquidDrop("echo")
        Drop anyKey() {
            return (key, context) -> key + "!";
        }

        @Bean
        @Scope("prototype")
        @LiquidDrop
        Counter fresh() {
            return new Counter();
        }

        @Bean
        @LiquidDrop(cacheable = false)
        Counter uncached() {
            return new Counter();
        }

        @Bean
        @LiquidDrop
        Object vague() {
            return new Counter();
        }
    }

    @Test
    void beanMethodsAndImportsMakeDrops() {
        RUNNER.withUserConfiguration(BeanMethods.class).run(context -> {
            assertThat(render(context, "{{ shop.name }}{{ shop }} {{ echo.hi }} {{ storeHours.opens }}"))
                    .isEqualTo("Corner hi! 9");
            String counters =
                    "{{ fresh.next }}{{ fresh.next }} {{ uncached.next }}{{ uncached.next }} {{ vague.next }}{{ vague.next }}";
            assertThat(render(context, counters)).isEqualTo("11 12 11");
            assertThat(render(context, counters)).isEqualTo("11 34 22");
        });
    }

    @LiquidDrop("mailer")
    record Mailer(Liquid liquid) {
        @LiquidProperty
        public String preview() {
            return liquid.parse("{{ 'a' | twice }}").render(null);
        }

        @LiquidFilter
        public String twice(String text) {
            return text + text;
        }
    }

    @Test
    void dropsFiltersAndTheTenantHookMayInjectTheEngine() {
        RUNNER.withBean(Mailer.class)
                .withBean(Tenants.class)
                .run(context ->
                        assertThat(render(context, "{{ mailer.preview }}")).isEqualTo("aa"));
    }

    record Tenants(Liquid liquid) implements TenantResolver {
        @Override
        public String currentTenant() {
            return "a";
        }
    }

    interface Rates {
        int rate(String currency);

        int convert(int amount);
    }

    @LiquidDrop("rates")
    static class CachedRates implements Rates {
        private final AtomicInteger calls = new AtomicInteger();

        @Override
        @Cacheable("rates")
        @LiquidProperty
        public int rate(String currency) {
            return calls.incrementAndGet();
        }

        @Override
        @Cacheable("amounts")
        @LiquidFilter
        public int convert(int amount) {
            return amount + calls.incrementAndGet();
        }
    }

    @EnableCaching
    static class InterfaceProxies {}

    @EnableCaching(proxyTargetClass = true)
    static class ClassProxies {}

    private static ApplicationContextRunner proxied(Class<?> proxies) {
        return RUNNER.withUserConfiguration(proxies).withBean(CacheManager.class, ConcurrentMapCacheManager::new);
    }

    @ParameterizedTest
    @ValueSource(classes = {InterfaceProxies.class, ClassProxies.class})
    void callsGoThroughTheProxy(Class<?> proxies) {
        proxied(proxies).withBean(CachedRates.class).run(context -> {
            String source =
                    "{{ rates.rate['EUR'] }} {{ 10 | convert }}|{{ rates.target_class }}{{ rates.advisors }}{{ rates }}";
            assertThat(render(context, source)).isEqualTo("1 12|");
            assertThat(render(context, source)).isEqualTo("1 12|");
        });
    }

    static class WithExtraMethod extends CachedRates {
        @LiquidProperty
        public final int extra() {
            return 1;
        }
    }

    static class WithField extends CachedRates {
        @LiquidProperty
        public int base = 1;
    }

    @Test
    void aMemberThatTheProxyCannotReachStopsStartUp() {
        assertFails(
                proxied(InterfaceProxies.class).withBean(WithExtraMethod.class),
                "'extra' is in none of the proxy's interfaces");
        assertFails(proxied(ClassProxies.class).withBean(WithExtraMethod.class), "final method 'extra'");
        assertFails(proxied(ClassProxies.class).withBean(WithField.class), "field 'base'");
    }

    @Test
    void twoDropsWithOneNameStopStartUp() {
        assertFails(
                RUNNER.withBean("one", Catalog.class).withBean("two", Catalog.class),
                "named 'catalog'",
                "'one'",
                "'two'");
        assertFails(
                RUNNER.withBean(Catalog.class).withPropertyValues("liquid.globals.catalog=x"),
                "liquid.globals.catalog");
        assertFails(RUNNER.withBean("request", StoreHours.class), "named 'request'");
    }

    @LiquidDrop
    static class Blank {
        public String getName() {
            return "not annotated";
        }
    }

    @Test
    void aDropThatShowsNothingStopsStartUp() {
        assertFails(RUNNER.withBean("blank", Blank.class), "'blank'", "@LiquidProperty");
        assertFails(
                RUNNER.withBean("blank", Blank.class)
                        .withInitializer(context ->
                                context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor())),
                "'blank'");
    }

    static class HiddenType {
        @Bean
        Object late(Liquid liquid) {
            return new Catalog();
        }
    }

    @Test
    void aDropThatItsDefinitionHidesStopsStartUp() {
        assertFails(RUNNER.withUserConfiguration(HiddenType.class), "'late'", "Declare Catalog as the return type");
    }

    static class Shouting {
        @LiquidFilter
        public String shoutOut(String text) {
            return text + "!";
        }
    }

    static class PrivateFilter {
        @LiquidFilter
        String hidden(String text) {
            return text;
        }
    }

    @Test
    void filtersTagsAndExtensionsRegisterThemselves() {
        RUNNER.withBean(Shouting.class)
                .withBean(Tag.class, () -> Tag.simple("wave", tag -> context -> context.print("o/")))
                .withBean(Extension.class, () -> registry -> registry.filter("money", input -> "own money"))
                .run(context -> assertThat(render(context, "{{ 'hi' | shout_out }} {% wave %} {{ 1 | money }}"))
                        .isEqualTo("hi! o/ own money"));
    }

    @Test
    void wrongFiltersStopStartUp() {
        assertFails(
                RUNNER.withBean("one", Shouting.class).withBean("two", Shouting.class),
                "'shout_out'",
                "'one'",
                "'two'");
        assertFails(RUNNER.withBean("quiet", PrivateFilter.class), "'quiet'", "public");
    }

    @Test
    void findsDropsOfAParentContext() {
        new ApplicationContextRunner()
                .withBean(Catalog.class)
                .run(parent -> RUNNER.withParent(parent)
                        .run(context -> assertThat(render(context, "{{ catalog.featured }}"))
                                .isEqualTo("mug")));
    }

    private static void assertFails(ApplicationContextRunner runner, String... parts) {
        runner.run(context -> assertThat(context).getFailure().hasMessageContainingAll(parts));
    }
}
