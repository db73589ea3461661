package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeRejectedException;
import dev.liquid.themed.ProductPages;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A draft is checked on the pages that it reaches, against their models. */
@ExtendWith(OutputCaptureExtension.class)
class ThemeInspectionTest {
    private static Instance app;

    @BeforeAll
    static void start() {
        app = new Instance(
                Database.H2.withoutThemeTables(),
                "liquid.prefix=classpath:/themed-typed/",
                "liquid.check-templates=false");
        app.context.registerBean(ProductPages.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "parts/card, {{ item.titel }}, titel",
        "layout, {{ prodcut.title }}{{ content_for_layout }}, prodcut",
        "product, {{ product.titel }}, titel",
        "product, {{ supplier.cost }}, cost",
        "product, {{ product | to_json }}, only a trusted template",
        "parts/unused, {% render 'gone' %}, gone"
    })
    void aMistakeIsAnErrorInItsTemplateAndStopsThePublish(String name, String source, String word) {
        Draft draft = app.store.draft(name + word);
        draft.put(name, source);

        assertThat(draft.inspect().errors()).singleElement().satisfies(error -> {
            assertThat(error.position().template()).isEqualTo(name);
            assertThat(error.message()).contains(word);
        });
        assertThatExceptionOfType(ThemeRejectedException.class).isThrownBy(() -> draft.publish("ann"));
    }

    @Test
    void aChangeThatBreaksTheApplicationsOwnPartialIsAnError() {
        Inspection found = app.store.draft("bo").inspect("product", "{% render 'parts/card', item: product.title %}");

        assertThat(found.errors())
                .extracting(error -> error.position().template())
                .containsExactly("parts/card");
    }

    @Test
    void onlyThePagesThatAChangeReachesAreInspected() {
        Inspection found = app.store.draft("cy").inspect("parts/card", "<b>{{ item.title }}</b>");

        assertThat(found.errors()).isEmpty();
        assertThat(found.warnings()).isEmpty();
        assertThat(found.templates()).containsExactlyInAnyOrder("product", "layout", "parts/card");
    }

    @Test
    void aThemeThatIsMovedInKeepsItsErrorsAndShowsThemToItsEditor() {
        String source = "{{ item.titel }}";
        Draft draft = app.store.draft("eve");
        draft.put("parts/card", source);

        assertThat(draft.publishDespiteErrors("import").number()).isEqualTo(1);
        assertThat(app.store.templates("eve", 1)).containsEntry("parts/card", source);
        assertThat(draft.changes()).isEmpty();
        assertThat(draft.inspect("parts/card", source).errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("titel"));
    }

    @Test
    void neitherWarningsNorTheApplicationsOwnErrorsStopAPublish() {
        Draft draft = app.store.draft("di");
        draft.put("parts/note", "{% assign unused = 1 %}");

        assertThat(draft.inspect().templates()).contains("neglected");
        assertThat(draft.inspect().warnings()).hasSize(1);
        assertThat(draft.publish("di").number()).isEqualTo(1);
    }

    @Test
    void aPartialsEscapingIsCheckedWhereItIsPrinted() {
        Draft draft = app.store.draft("flo");
        draft.put("parts/js", "{% if x %}a<b{% endif %}; f({{ x | json }})");
        draft.put("parts/card", "{% render 'parts/js', x: 1 %}");
        assertThat(draft.inspect().errors()).isNotEmpty();

        draft.put("parts/card", "<script>{% render 'parts/js', x: 1 %}</script>");
        assertThat(draft.inspect().errors()).isEmpty();
    }

    @Test
    void aPreviewsWarningsAreInItsResultAndNotInTheLog(CapturedOutput log) {
        Map<String, Object> model = Map.of("item", new ProductPages.Product("Mug"));
        Draft draft = app.store.draft("gil");
        draft.put("parts/card", "{{ item.halfTyp }}");

        assertThat(draft.preview()
                        .template("parts/card")
                        .render(model, RenderOptions.defaults())
                        .warnings())
                .hasSize(1);
        assertThat(log.getAll()).doesNotContain("halfTyp");

        draft.publishDespiteErrors("gil");
        app.context
                .getBean(Liquid.class)
                .forTenant("gil")
                .withCurrentTheme()
                .template("parts/card")
                .render(model);
        assertThat(log.getAll()).contains("halfTyp");
    }
}
