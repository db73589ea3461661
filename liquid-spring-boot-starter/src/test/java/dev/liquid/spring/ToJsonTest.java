package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** The mapper is the one that Boot sets up: Jackson 2 on Boot 3, and Jackson 3 on Boot 4. */
class ToJsonTest {
    private static RunningApp app;

    enum Status {
        PAID;

        @JsonValue
        public String code() {
            return "p";
        }
    }

    record Money(long cents) {}

    record Order(
            @JsonProperty("ref") int number,
            String customerNote,
            Status status,
            Money total,
            @JsonIgnore String secret) {}

    @EnableAutoConfiguration
    static class App {
        @Bean
        LiquidBuilderCustomizer money() {
            return builder -> builder.adapter(Money.class, Money::cents);
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(App.class).web(WebApplicationType.NONE),
                "liquid.prefix=classpath:/beside/",
                "spring.jackson.property-naming-strategy=KEBAB_CASE");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static String render(String source, Escaping escaping) {
        Order order = new Order(1, "</script><!--'&", Status.PAID, new Money(5), "secret");
        return app.context()
                .getBean(Liquid.class)
                .parse(source)
                .render(
                        Map.of("order", order, "orders", Set.of(order), "day", LocalDate.of(2024, 3, 1)),
                        RenderOptions.defaults().withEscaping(escaping))
                .text();
    }

    @Test
    void itWritesAsTheMapperDoesAndCannotEndAScript() {
        for (Escaping escaping : List.of(Escaping.HTML, Escaping.NONE)) {
            assertThat(render("<script>const order = {{ order | to_json }};</script>", escaping))
                    .startsWith("<script>const order = {")
                    .endsWith("};</script>")
                    .contains(
                            "\"ref\":1",
                            "\"customer-note\":\"\\u003C/script\\u003E\\u003C!--\\u0027\\u0026\"",
                            "\"status\":\"p\"",
                            "\"total\":{\"cents\":5}")
                    .doesNotContain("secret");
        }
    }

    @Test
    void theMapperGetsTheOriginalsOfAdaptedValues() {
        String source =
                "{{ order.status | to_json }} {{ order.total | to_json }} {{ orders | map: 'total' | to_json }} {{ orders | map: 'status' | to_json }} {{ day | to_json }} {{ nothing | to_json }} {{ (1..2) | to_json }}";

        assertThat(render(source, Escaping.NONE))
                .isEqualTo("\"p\" {\"cents\":5} [{\"cents\":5}] [\"p\"] \"2024-03-01\" null [1,2]");
    }

    @Test
    void anUntrustedTemplateCannotUseIt() {
        Template template = app.context().getBean(Liquid.class).parseUntrusted("{{ 1 | to_json }}", "theme");

        assertThatThrownBy(() -> template.render(Map.of())).hasMessageContaining("only a trusted template");
        assertThat(template.inspect().errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("only a trusted template"));
        assertThat(app.context()
                        .getBean(Liquid.class)
                        .parse(template.source())
                        .inspect()
                        .errors())
                .isEmpty();
    }

    @Test
    void withoutAMapperTheErrorSaysSo() {
        Contexts.RUNNER.run(context -> assertThatThrownBy(() -> Contexts.render(context, "{{ 1 | to_json }}"))
                .hasMessageContaining("no Jackson mapper bean"));
    }
}
