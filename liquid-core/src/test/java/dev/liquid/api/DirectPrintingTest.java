package dev.liquid.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In fused code an output takes a getter's result by a shorter way, which must print what the general one does. */
class DirectPrintingTest {
    record Row(String text, int small, long large, double real, BigDecimal exact) {}

    record Fragile(int divisor) {
        public int getQuotient() {
            return 1 / divisor;
        }
    }

    @ParameterizedTest
    @EnumSource(Escaping.class)
    void printsWhatAnAssignedValuePrints(Escaping escaping) {
        Liquid liquid = Liquid.builder().escaping(escaping).build();
        Map<String, Object> model = Map.of("rows", rows());

        for (String member : List.of("text", "small", "large", "real", "exact")) {
            String direct = "{% for row in rows %}{{ row." + member + " }},{% endfor %}";
            String general = "{% for row in rows %}{% assign v = row." + member + " %}{{ v }},{% endfor %}";
            assertThat(liquid.parse(direct).render(model))
                    .isEqualTo(liquid.parse(general).render(model));
        }
    }

    @Test
    void numbersPrintAsTheirStringsDo() {
        Template template = Liquid.builder()
                .build()
                .parse("{{ row.small }} {{ row.large }} {{ row.exact }} {{ row.real }}={{ row.real | append: '' }}");

        for (Row row : rows()) {
            String[] printed = template.render(Map.of("row", row)).split("[ =]", -1);
            assertThat(printed)
                    .startsWith("" + row.small(), "" + row.large(), row.exact().toPlainString(), printed[4]);
            assertThat(Double.parseDouble(printed[3])).isEqualTo(row.real());
        }
    }

    @Test
    void aFailingGetterIsReportedAtItsMember() {
        Template template = Liquid.builder().build().parse("{% for f in list %}{{ f.quotient }}{% endfor %}");

        assertThatExceptionOfType(LiquidRenderException.class)
                .isThrownBy(() -> template.render(Map.of("list", List.of(new Fragile(1), new Fragile(0)))))
                .withCauseInstanceOf(ArithmeticException.class)
                .satisfies(e -> assertThat(e.column()).isEqualTo(25));
    }

    @Test
    void anUntrustedCallerGainsNothingFromAWarmPartial() {
        Liquid liquid = Liquid.builder()
                .loader(TemplateLoader.of(Map.of("show", "{% for f in list %}[{{ f.divisor }}]{% endfor %}")))
                .loaderFirst(TemplateLoader.of(Map.of("theirs", "{% include 'show' %}"))
                        .untrusted())
                .build();
        Map<String, Object> model = Map.of("list", List.of(new Fragile(1), new Fragile(2)));

        assertThat(liquid.template("show").render(model)).isEqualTo("[1][2]");
        assertThat(liquid.template("theirs").render(model)).isEqualTo("[][]");
    }

    @Test
    void jsonKeepsTheMillisecondsOfAMoment() {
        Template template = Liquid.builder().clock(Clock.systemUTC()).build().parse("{{ at | json }}");

        assertThat(template.render(Map.of("at", Instant.ofEpochMilli(1250))))
                .isEqualTo("\"1970-01-01T00:00:01.250+00:00\"");
    }

    private static List<Row> rows() {
        Random random = new Random(7);
        List<String> texts = Arrays.asList("plain", "a<b & \"c\"", null, "", "=1,é😀\\");
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            long number = random.nextLong() >> random.nextInt(64);
            double real = number / Math.pow(10, random.nextInt(9));
            rows.add(new Row(
                    texts.get(i % texts.size()),
                    (int) number,
                    number,
                    real,
                    BigDecimal.valueOf(number, random.nextInt(12))));
        }
        return rows;
    }
}
