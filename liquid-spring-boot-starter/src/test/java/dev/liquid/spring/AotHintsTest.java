package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidModel;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;

/** The hints that the starter gives an application's ahead-of-time build. {@code .ci/starter} runs such a build. */
class AotHintsTest {
    private static RuntimeHints hints;

    @LiquidDrop
    interface Catalog {
        @LiquidProperty
        Map<String, List<? extends Product>> products();

        Hidden getHidden();
    }

    static class Entity<K> {
        public K getKey() {
            return null;
        }
    }

    static class Product extends Entity<Key> {
        public Price[] prices;

        public Optional<Payment> getPayment() {
            return Optional.empty();
        }

        public Lines getLines() {
            return new Lines();
        }

        public Hidden noGetter() {
            return null;
        }
    }

    static class Lines extends ArrayList<Line> {}

    sealed interface Payment {}

    record Card(Product product) implements Payment {}

    record Key() {}

    record Line() {}

    record Price() {}

    record Hidden() {}

    record Shop(Address address) {}

    record Address() {}

    record Rating() {}

    record Author() {}

    record Biography() {}

    static class Members {
        @LiquidMember
        public List<Biography> biography(List<Author> authors) {
            return List.of();
        }
    }

    static class Filters {
        @LiquidFilter
        public Rating rating(String handle) {
            return new Rating();
        }

        public Hidden getHidden() {
            return null;
        }
    }

    record Parcel() {}

    @Controller
    static class Pages {
        @LiquidModel("hinted")
        record Delivery(List<Parcel> parcels) {}
    }

    static class Beans {
        @Bean
        Catalog catalog() {
            return null;
        }

        @Bean
        @LiquidDrop
        Shop shop() {
            return null;
        }
    }

    @BeforeAll
    static void generate() {
        try (var context = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of("liquid.prefix=classpath:/site").applyTo(context);
            context.register(LiquidAutoConfiguration.class, Beans.class, Filters.class, Members.class, Pages.class);
            context.refreshForAotProcessing(new RuntimeHints());
            hints = new RuntimeHints();
            // The class that names generated code differs between Spring 6 and 7, and hints need none.
            GenerationContext generation = mock(GenerationContext.class);
            when(generation.getRuntimeHints()).thenReturn(hints);
            AotServices.factoriesAndBeans(context.getBeanFactory())
                    .load(BeanFactoryInitializationAotProcessor.class)
                    .stream()
                    .filter(processor -> processor.getClass().getName().startsWith("dev.liquid."))
                    .forEach(processor -> processor
                            .processAheadOfTime(context.getBeanFactory())
                            .applyTo(generation, null));
        }
    }

    private static boolean canCall(Class<?> type) {
        return reflection()
                .onType(type)
                .withMemberCategory(MemberCategory.INVOKE_DECLARED_METHODS)
                .test(hints);
    }

    @Test
    void templatesAreResources() {
        assertThat(List.of("site/hello.liquid", "site/error/404.liquid", "dev/liquid/spring/developer-page.liquid"))
                .allMatch(name -> resource().forResource(name).test(hints));
        assertThat(resource().forResource("beside/page.liquid")).rejects(hints);
    }

    @Test
    void coverAllThatAModelReaches() {
        assertThat(List.of(Pages.Delivery.class, Parcel.class)).allMatch(AotHintsTest::canCall);
    }

    @Test
    void coverAllThatDropsAndFiltersReach() {
        assertThat(List.of(
                        Catalog.class,
                        Product.class,
                        Entity.class,
                        Key.class,
                        Price.class,
                        Card.class,
                        Line.class,
                        Shop.class,
                        Address.class,
                        Filters.class,
                        Rating.class,
                        Members.class,
                        Author.class,
                        Biography.class))
                .allMatch(AotHintsTest::canCall);
        assertThat(hints.reflection().getTypeHint(Product.class).fields())
                .anyMatch(field -> field.getName().equals("prices"));
        assertThat(hints.reflection().getTypeHint(Hidden.class)).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "helpers.MessageFilter",
                "helpers.UrlFilters",
                "helpers.RequestDrop",
                "helpers.RequestDrop$Csrf",
                "forms.FormField",
                "model.PageDrop"
            })
    void coverTheHelpers(String name) throws ClassNotFoundException {
        assertThat(canCall(Class.forName("dev.liquid.spring.internal." + name))).isTrue();
    }
}
