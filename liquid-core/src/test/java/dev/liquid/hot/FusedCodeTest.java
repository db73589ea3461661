package dev.liquid.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs where every body is fused at once, and compares that with what the nodes do. */
@Tag("eager-fusing")
class FusedCodeTest {
    private static final Liquid LIQUID = Liquid.builder()
            .escaping(Escaping.HTML)
            .filter(
                    "java_class",
                    (input, arguments, context) ->
                            input == null ? "" : input.getClass().getName())
            .loader(TemplateLoader.of(Map.of(
                    "jump", "{{ jump.count }}{% if jump.count == 2 %}{% continue %}{% endif %}",
                    "show", "{{ row.text }}{{ row.real | times: 2 }}")))
            .build();

    private static final Row INNER = new Row("", 0, -0.25, BigDecimal.ONE, Optional.empty());
    private static final Map<String, Object> MODEL = Map.of(
            "rows",
            Arrays.asList(
                    new Row("<a>", 2, 1.5, new BigDecimal("10.50"), INNER),
                    new Row("javascript:é", -3, 1e21, null, Map.of("text", 1)),
                    Map.of("text", "map", "count", 1),
                    null,
                    INNER));

    record Row(String text, int count, double real, BigDecimal price, Object inner) {
        public long getFails() {
            return Math.toIntExact(count * 1_000_000_000L);
        }
    }

    @Test
    void fusingIsEager() {
        Probe probe = new Probe();
        Template template = LIQUID.parse("{{ probe.text }}");
        Map<String, Object> model = Map.of("probe", probe);

        assertThat(probe.isFusedIn(() -> template.render(model))).isTrue();
        assertThat(probe.isFusedIn(() -> template.render(model, Outcomes.byNodes(RenderOptions.defaults()))))
                .isFalse();
    }

    @Test
    void randomTemplatesGiveTheSameTextErrorsAndLimits() {
        RandomTemplates sources = new RandomTemplates(Long.getLong("fused.seed", 11));
        RenderOptions inline = RenderOptions.defaults().withOnError(OnError.INLINE);
        List<RenderOptions> settings = List.of(
                inline,
                inline.withStrictVariables(true),
                inline.withLimits(Limits.defaults().withOutputSize(200).withSteps(12)),
                RenderOptions.defaults(),
                RenderOptions.defaults().withOnError(OnError.SKIP).withEscaping(Escaping.NONE));

        for (int i = 0; i < Integer.getInteger("fused.templates", 400); i++) {
            Template template = LIQUID.parse(sources.next());
            for (RenderOptions options : settings) {
                assertThat(Outcomes.of(template, MODEL, options))
                        .as(template.source())
                        .isEqualTo(Outcomes.of(template, MODEL, Outcomes.byNodes(options)));
            }
        }
    }
}
