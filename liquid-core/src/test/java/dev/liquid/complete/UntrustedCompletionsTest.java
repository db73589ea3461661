package dev.liquid.complete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.fail;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inputs;
import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidModel;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.Theme;
import dev.liquid.options.Exposure;
import dev.liquid.options.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that an untrusted template must not see has "secret" in its name. */
class UntrustedCompletionsTest {
    public enum SecretLevel {
        SECRET_HIGH
    }

    @LiquidDescription("A secret class.")
    public record SecretCost(
            @LiquidDescription("A secret member.") String secretMargin, SecretLevel secretLevel) {}

    @LiquidDrop
    public record Unreached(String secretField) {}

    public static final class Product {
        @LiquidProperty
        public String getTitle() {
            return fail("Completions call nothing");
        }

        @LiquidProperty
        public SecretCost getCost() {
            return fail("Completions call nothing");
        }
    }

    @LiquidModel("page")
    public record Page(Product product, SecretCost cost, List<SecretCost> costs) {}

    private static final String UNREACHED = "dev.liquid.complete.UntrustedCompletionsTest.Unreached";

    private static Liquid.Builder engine() {
        return Liquid.builder()
                .loader(TemplateLoader.of(Map.of(
                        "page", "{% render 'part', given: cost %}",
                        "line", "{% doc %}@param {SecretCost} cost\n@param {SecretLevel} level{% enddoc %}")));
    }

    private static Editor editor(Liquid.Builder engine) {
        return Editor.of(engine).with(Inputs.of(Page.class));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ ^",
                "{{ product.^",
                "{{ cost.^",
                "{{ cost.s^",
                "{{ cost['^",
                "{{ costs.^",
                "{{ costs | ^",
                "{{ costs | map: '^",
                "{{ costs | where: 'secret_level', '^",
                "{% if cost.secret_level == '^",
                "{% for c in costs %}{{ c.^",
                "{% render 'line', ^",
                "{% render 'line', level: '^",
                "{% doc %}@param {SecretCost} c{% enddoc %}{{ c.^",
                "{% doc %}@param {" + UNREACHED + "} c{% enddoc %}{{ c.^"
            })
    void onlyATrustedTemplateIsToldOfWhatIsNoDrop(String source) {
        assertThat(editor(engine()).at(source).toString()).containsIgnoringCase("secret");
        assertThat(editor(engine()).asUntrusted().at(source).toString()).doesNotContainIgnoringCase("secret");
        assertThat(editor(engine().exposure(Exposure.ANNOTATED)).at(source).toString())
                .doesNotContainIgnoringCase("secret");
    }

    @Test
    void anUntrustedTemplateHasTheModelAndItsDrops() {
        Editor editor = editor(engine()).asUntrusted();

        assertThat(editor.labels("{{ ^")).isEqualTo("cost costs product");
        assertThat(editor.labels("{{ product.^")).isEqualTo("cost title");
    }

    @Test
    void aTrustedPageLendsItsPartialNoTrust() {
        Editor editor = editor(engine()).with(Inputs.ofPartial("part", Map.of("page", Inputs.of(Page.class))));

        assertThat(editor.labels("{{ given.^")).isEqualTo("secret_level secret_margin");
        assertThat(editor.asUntrusted().labels("{{ given.^")).isEmpty();
        assertThat(editor.liquid().referenceUntrusted(editor.inputs()).toString())
                .contains("given")
                .doesNotContainIgnoringCase("secret");
    }

    @Test
    void theReferenceForCustomersHasOnlyDrops() {
        Liquid liquid = engine().build();

        assertThat(liquid.reference(Inputs.of(Page.class)).toString()).contains("SECRET_HIGH", "A secret member.");
        assertThat(liquid.referenceUntrusted(Inputs.of(Page.class)).toString())
                .contains("title")
                .doesNotContainIgnoringCase("secret");
    }

    @Test
    void anUntrustedSourceHasNoClassLoaded() {
        List<String> asked = new ArrayList<>();
        Editor editor = editor(engine()).with(Inputs.unknown());
        String source = "{% doc %}@param {com.acme.Missing} c{% enddoc %}{{ c.^";
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(new ClassLoader(before) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                asked.add(name);
                return super.findClass(name);
            }
        });
        try {
            editor.asUntrusted().at(source);
            assertThat(asked).isEmpty();
            editor.at(source);
            assertThat(asked).contains("com.acme.Missing");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void aPreviewsPartialsAreOfferedOnlyThere() {
        Liquid liquid = engine().build();
        Liquid ann = liquid.forTenant("ann").withTheme(new Theme(1, Map.of("anns", "")));

        assertThat(new Editor(ann, Inputs.unknown(), true).labels("{% render '^"))
                .isEqualTo("anns line page");
        assertThat(new Editor(liquid.forTenant("bo"), Inputs.unknown(), true).labels("{% render '^"))
                .isEqualTo("line page");
    }

    @Test
    void anUntrustedSourceHasItsOwnLimits() {
        Editor editor = editor(engine().untrustedLimits(Limits.untrusted().withTemplateSize(10)));

        assertThat(editor.labels("{{ product.t^")).isEqualTo("title");
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> editor.asUntrusted().at("{{ product.t^"));
    }
}
