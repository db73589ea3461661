package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.ModelReference;
import dev.liquid.analysis.ModelReference.Entry;
import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeRejectedException;
import dev.liquid.themed.HelpPages;
import dev.liquid.themed.ProductPages;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tenant is offered while typing in a draft. */
class ThemeCompletionsTest {
    private static Instance app;

    @LiquidDrop("store")
    @LiquidDescription("The shop itself.")
    public static class Store {
        @LiquidProperty
        public String getName() {
            return "Shop";
        }

        public String getSecret() {
            return "secret";
        }

        @LiquidFilter(description = "Shouts.", example = "{{ 'a' | shout }}", output = "a!")
        public String shout(String text) {
            return text + "!";
        }
    }

    @BeforeAll
    static void start() {
        app = new Instance(
                Database.pool(Database.H2.withoutThemeTables().url, 2),
                List.of(ProductPages.class, HelpPages.class, Store.class),
                "liquid.prefix=classpath:/themed-typed/",
                "liquid.themes.editable=product,layout,either,parts/*",
                "liquid.check-templates=false");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static String labels(Draft draft, String name, String source) {
        return draft.complete(name, source, source.length()).stream()
                .map(Completion::label)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            product    => {{                                                  => product request store supplier
            product    => {{ product.                                         => title
            product    => {{ supplier.                                        => ``
            product    => {{ store.                                           => name
            product    => {{ request.user.r                                   => roles
            product    => {{ product.title | sho                              => shout
            product    => {{ 1 | mon                                          => money
            product    => {{ product | to_                                    => ``
            product    => {% fie                                              => field field_errors
            product    => {% form model: 'product' %}{% field '               => title
            product    => {% form model: 'supplier' %}{% field '              => ``
            product    => {% form model: 'product' %}{{ form.fields.          => title
            product    => {% form model: 'product' %}{% endf                  => endform
            either     => {{                                                  => product request store
            layout     => {{ product.                                         => title
            parts/card => {{                                                  => item request store
            parts/card => {{ item.                                            => title
            parts/new  => {% doc %}@param {Product} p{% enddoc %}{{ p.        => title
            parts/new  => {% doc %}@param {AdminPage} p{% enddoc %}{{ p.      => ``
            """)
    void aTemplateHasWhatItsRenderWouldSee(String name, String source, String labels) {
        assertThat(labels(app.store.draft("ann"), name, source)).isEqualTo(labels);
    }

    @Test
    void aTenantIsOfferedItsOwnPartialsAndNoOthers() {
        app.publish("bo", "parts/bos-published", "");
        Draft bo = app.store.draft("bo");
        bo.put("parts/bos-drafted", "{% doc %}@param {string} label{% enddoc %}");
        Draft cy = app.store.draft("cy");

        assertThat(labels(bo, "product", "{% render 'parts/"))
                .isEqualTo("parts/bos-drafted parts/bos-published parts/card parts/note");
        assertThat(labels(bo, "product", "{% render 'parts/bos-drafted', ")).isEqualTo("label");
        assertThat(labels(cy, "product", "{% render 'parts/")).isEqualTo("parts/card parts/note");
        assertThat(labels(cy, "product", "{% render 'parts/bos-drafted', ")).isEmpty();
    }

    @Test
    void aPartialFollowsTheDraftsPagesAlsoWhileItIsBroken() {
        Draft draft = app.store.draft("di");
        draft.put("product", "{% render 'parts/card', shown: product %}");
        draft.put("parts/card", "{{ shown.");

        assertThat(labels(draft, "parts/card", "{{ shown.")).isEqualTo("title");
        assertThat(draft.reference("parts/card").variables())
                .extracting(Entry::name)
                .containsExactly("request", "shown", "store");
    }

    @Test
    void theReferenceHasTheBeansAndHelpersAndNothingHidden() {
        ModelReference reference = app.store.draft("ann").reference("product");

        assertThat(reference.variables()).contains(new Entry("store", "Store", "The shop itself.", "", ""));
        assertThat(reference.filters())
                .contains(new Entry("shout", "string", "Shouts.", "{{ 'a' | shout }}", "a!"))
                .extracting(Entry::name)
                .contains("t", "url", "money")
                .doesNotContain("to_json");
        assertThat(reference.tags()).extracting(Entry::name).contains("form", "field");
        assertThat(reference.toString()).doesNotContain("secret", "cost", "Supplier");
    }

    @Test
    void aTemplateThatIsNotEditableHasNoHelp() {
        Draft draft = app.store.draft("ann");

        assertThatExceptionOfType(ThemeRejectedException.class).isThrownBy(() -> draft.complete("admin", "{{ ", 3));
        assertThatExceptionOfType(ThemeRejectedException.class).isThrownBy(() -> draft.reference("admin"));
    }
}
