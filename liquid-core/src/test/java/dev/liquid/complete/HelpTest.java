package dev.liquid.complete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.liquid.Liquid;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.analysis.ModelReference.Entry;
import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidModel;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.Tag;
import dev.liquid.formats.Formats;
import dev.liquid.inspect.Shop;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Flavor;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    private static final Map<String, Object> MODEL = Map.of(
            "sizes",
            List.of("S", "M", "L"),
            "items",
            List.of(
                    Map.of("name", "mug", "price", 5, "sale", true),
                    Map.of("name", "Pen", "price", 2),
                    Map.of("name", "cap", "price", 5)));

    private static Liquid builtIn(Flavor flavor) {
        return Liquid.builder()
                .flavor(flavor)
                .clock(Clock.systemUTC())
                .extension(Formats.defaults())
                .loader(TemplateLoader.of(Map.of(
                        "badge", "[{{ label }}]",
                        "note.html", "({{ include.text }})",
                        "base", "<h1>{% block title %}Shop{% endblock %}</h1>{{ content_for_layout }}")))
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void everyBuiltInTagAndFilterHasAnExampleThatPrintsWhatItSays(Flavor flavor) {
        Liquid liquid = builtIn(flavor);
        ModelReference reference = liquid.reference(Inputs.unknown());

        assertThat(reference.tags()).extracting(Entry::name).isEqualTo(liquid.tagNames());
        assertThat(reference.filters()).extracting(Entry::name).isEqualTo(liquid.filterNames());
        assertThat(Stream.concat(reference.tags().stream(), reference.filters().stream()))
                .allSatisfy(entry -> {
                    assertThat(entry.description()).endsWith(".");
                    assertThat(entry.example()).contains(entry.name());
                    assertThat(liquid.parse(entry.example()).render(MODEL)).isEqualTo(entry.output());
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% if a %}{% ^",
                "{% case a %}{% ^",
                "{% for a in related %}{{ for^",
                "{% for a in related %}{{ forloop.^",
                "{% tablerow a in related %}{{ table^",
                "{% tablerow a in related %}{{ tablerowloop.^",
                "{% for a in by_handle %}{{ a.^",
                "{{ related.^",
                "{{ by_handle.^",
                "{{ featured.title.^"
            })
    void soDoBranchesAndTheMembersOfTheLanguage(String source) {
        Liquid liquid = builtIn(Flavor.SHOPIFY);

        assertThat(new Editor(liquid, Inputs.of(Shop.Page.class), false).at(source))
                .isNotEmpty()
                .allSatisfy(offer -> {
                    assertThat(offer.description()).endsWith(".");
                    assertThat(offer.example()).contains(offer.label());
                    assertThat(liquid.parse(offer.example()).render(MODEL).replaceAll("</?t[rd].*?>", ""))
                            .isNotBlank();
                });
    }

    public enum Size {
        @LiquidDescription("Fits a child.")
        SMALL,
        LARGE
    }

    public interface Weighed {
        @LiquidDescription("In grams.")
        int getWeight();
    }

    public static final class Parcel implements Weighed {
        @LiquidDescription("Who brings it.")
        private final String carrier;

        Parcel(String carrier) {
            this.carrier = carrier;
        }

        public String getCarrier() {
            return carrier;
        }

        @Override
        public int getWeight() {
            return 1;
        }
    }

    @LiquidDrop
    @LiquidDescription("Something to buy.")
    public record Product(
            @LiquidDescription(value = "Its name.", example = "{{ product.title }}")
            String title,

            Size size) {}

    @LiquidModel("page")
    public record Page(
            Product product,
            @LiquidDescription("What is sent.") Parcel parcel) {}

    public static final class Extras {
        @LiquidMember
        @LiquidDescription("Stars, of five.")
        public int rating(Product product) {
            return 5;
        }

        @LiquidFilter(description = "Shouts.", example = "{{ 'a' | shout }}", output = "a!")
        public String shout(String text) {
            return text + "!";
        }
    }

    private static final Editor OWN = Editor.of(Liquid.builder()
                    .members(new Extras())
                    .filters(new Extras())
                    .tag(Tag.simple("stamp", tag -> context -> {})
                            .described("Stamps.", "a{% stamp %}", "a")
                            .silent()))
            .with(Inputs.of(Page.class));

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {{ pro^                      => Something to buy. => ``
            {{ par^                      => What is sent.     => ``
            {{ product.t^                => Its name.         => {{ product.title }}
            {{ product.r^                => Stars, of five.   => ``
            {{ parcel.c^                 => Who brings it.    => ``
            {{ parcel.w^                 => In grams.         => ``
            {% if product.size == 'S^    => Fits a child.     => ``
            {{ product.title | sho^      => Shouts.           => {{ 'a' | shout }}
            {% sta^                      => Stamps.           => a{% stamp %}
            """)
    void anApplicationsDescriptionsReachTheCompletions(String source, String description, String example) {
        assertThat(OWN.at(source))
                .extracting(Completion::description, Completion::example)
                .containsExactly(tuple(description, example));
    }

    @Test
    void andTheReference() {
        ModelReference reference = OWN.liquid().referenceUntrusted(OWN.inputs());

        assertThat(reference.variables())
                .containsExactly(
                        entry("parcel", "object", "What is sent."), entry("product", "Product", "Something to buy."));
        assertThat(reference.types())
                .containsExactly(
                        new ModelReference.Type(
                                "Product",
                                "Something to buy.",
                                List.of(
                                        entry("rating", "number", "Stars, of five."),
                                        entry("size", "Size", ""),
                                        new Entry("title", "string", "Its name.", "{{ product.title }}", "")),
                                List.of()),
                        new ModelReference.Type(
                                "Size",
                                "",
                                List.of(),
                                List.of(entry("SMALL", "Size", "Fits a child."), entry("LARGE", "Size", ""))));
        assertThat(reference.filters()).contains(new Entry("shout", "string", "Shouts.", "{{ 'a' | shout }}", "a!"));
        assertThat(reference.tags()).contains(new Entry("stamp", "", "Stamps.", "a{% stamp %}", "a"));
    }

    private static Entry entry(String name, String type, String description) {
        return new Entry(name, type, description, "", "");
    }

    @Test
    void theReferenceEndsForTypesThatHoldThemselvesOrGrow() {
        assertThat(Liquid.builder()
                        .build()
                        .reference(Inputs.of(Shop.Page.class))
                        .types())
                .extracting(ModelReference.Type::name)
                .contains("Category", "Growing", "Item", "Payment", "Status")
                .doesNotHaveDuplicates();
    }
}
