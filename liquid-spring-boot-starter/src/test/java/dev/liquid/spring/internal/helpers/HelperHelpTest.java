package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.analysis.ModelReference.Entry;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.internal.model.FrameworkAdapters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanUtils;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.ClassUtils;

/** Each helper has a description, and an example that runs. */
class HelperHelpTest {
    public record Customer(String email, String country, String postalCode) {}

    public record Model(Customer customer, Map<String, Integer> order, Page<String> page) {}

    private static final Map<String, Object> MODEL = Map.of(
            "customer", new Customer("ann@example.com", "DE", "10115"),
            "order", Map.of("id", 7),
            "page", new PageImpl<>(List.of("a")));

    private static final Liquid LIQUID = engine();

    private static Liquid engine() {
        StaticApplicationContext context = Fixture.context();
        // Boot 4 has Jackson 3.
        String mapper = ClassUtils.isPresent("tools.jackson.databind.json.JsonMapper", null)
                ? "tools.jackson.databind.json.JsonMapper"
                : "com.fasterxml.jackson.databind.ObjectMapper";
        Object bean = BeanUtils.instantiateClass(ClassUtils.resolveClassName(mapper, null));
        context.getBeanFactory().registerSingleton("mapper", bean);
        return Fixture.builder(context)
                .extension(FrameworkAdapters::showPages)
                .declareGlobal("request", RequestHelpers.variableType())
                .strictMembers(true)
                .build();
    }

    /** The inspection also sees the names in branches that this render does not take. */
    private static String run(String example) {
        MockHttpServletRequest request = Fixture.request("/");
        request.setUserPrincipal(() -> "ann");
        assertThat(LIQUID.parse(example).inspect(Model.class).errors()).isEmpty();
        return LIQUID.parse(example)
                .render(MODEL, RequestHelpers.forRequest(RenderOptions.defaults(), request, MODEL))
                .text();
    }

    @Test
    void theFiltersAndTags() {
        Liquid core = Liquid.builder().build();
        ModelReference reference = LIQUID.reference(Inputs.unknown());
        List<Entry> helpers = new ArrayList<>();
        reference.filters().stream()
                .filter(each -> !core.filterNames().contains(each.name()))
                .forEach(helpers::add);
        reference.tags().stream()
                .filter(each -> !core.tagNames().contains(each.name()))
                .forEach(helpers::add);

        assertThat(helpers).extracting(Entry::name).contains("t", "to_json", "asset_url", "money", "field_errors");
        assertThat(helpers).allSatisfy(helper -> {
            assertThat(helper.description()).endsWith(".");
            assertThat(helper.example()).contains(" " + helper.name());
            // Most print what depends on the application, and so state no output.
            assertThat(run(helper.example())).isNotBlank().contains(helper.output());
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "req",
                "request.",
                "request.user.",
                "request.csrf.",
                "for",
                "form.",
                "form.fields.email.",
                "page."
            })
    void theVariablesAndTheirMembers(String typed) {
        String form = "{% form model: 'customer' %}";
        String source = form + "{{ " + typed;

        assertThat(LIQUID.complete(source, source.length(), Model.class))
                .isNotEmpty()
                .allSatisfy(offer -> {
                    assertThat(offer.description()).endsWith(".");
                    assertThat(offer.example()).contains(offer.label());
                    assertThat(run(form + offer.example() + "{% endform %}")).endsWith("</form>");
                });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {% form '/a', m                                                  => model method
            {% form '/a', model: 'customer', m                               => method
            {% form model: 'c                                                => customer
            {% form method: 'p                                               => post put patch
            {% form model: 'customer' %}{% field '                           => country email postal_code
            {% form model: 'customer' %}{% field_errors e                    => 'email'
            {% form model: 'customer' %}{% field 'email', op                 => options option_value option_label
            {% form model: 'customer' %}{% field 'email', type: 'te          => text tel textarea
            {% form model: 'customer' %}{% field 'email', value: customer.e  => email
            {% form model: 'customer' %}{{ form.fields.                      => country email postal_code
            {% field '                                                       => ``
            {{ order | to_                                                   => to_json
            """)
    void theArgumentsOfTheFormTags(String source, String labels) {
        assertThat(LIQUID.complete(source, source.length(), Model.class).stream()
                        .map(Completion::label)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(labels);
    }

    @Test
    void theReferenceNamesNoInternalClass() {
        assertThat(LIQUID.reference(Inputs.of(Model.class)).types())
                .extracting(ModelReference.Type::name)
                .contains("request", "request.user", "request.csrf", "page")
                .noneMatch(name -> name.endsWith("Drop"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% for i in page %}{{ forl",
                "{% tablerow i in page %}{{ tablerowl",
                "{% for i in page %}{% assign outer = forloop %}{{ out"
            })
    void theStateOfALoop(String source) {
        assertThat(LIQUID.complete(source, source.length(), Model.class))
                .singleElement()
                .satisfies(offer -> assertThat(offer.description()).startsWith("The state of the loop"));
    }
}
