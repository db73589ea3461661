package dev.liquid.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Escaping changes how data is written, and never what a template computes. */
class CapturedCasesTest {
    @ParameterizedTest
    @ValueSource(strings = {"golden-liquid", "liquid-spec", "generated", "pages", "jekyll"})
    void everyCaseCapturesTheSameValueWithEscapingOnAndOff(String file) throws IOException {
        List<String> differences = new ArrayList<>();
        for (Case each : CaseFiles.read(file)) {
            if (each.modes().isEmpty() || "parse".equals(each.fails())) {
                continue;
            }
            Template template = each.engine(each.modes().get(0))
                    .build()
                    .parse("{% for once in (1..1) %}{% capture whole_case %}." + each.template()
                            + "{% endcapture %}{% endfor %}" + "{% assign encoded = whole_case | base64_encode %}");
            String off = captured(template, each.data(), Escaping.NONE);
            for (Escaping escaping : List.of(Escaping.HTML, Escaping.XML, Escaping.JSON, Escaping.CSV)) {
                if (!captured(template, each.data(), escaping).equals(off)) {
                    differences.add(each.id() + " in " + escaping + ": " + each.template());
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    private static String captured(Template template, Map<String, Object> data, Escaping escaping) {
        try {
            return String.valueOf(template.render(data, RenderOptions.defaults().withEscaping(escaping))
                    .assigned()
                    .get("encoded"));
        } catch (LiquidException e) {
            return e.getMessage();
        }
    }
}
