package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.Liquid;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.options.Escaping;
import dev.liquid.options.Limits;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A text that alternates between the author's characters and data is mostly the record of its parts. */
class MarkedTextLimitsTest extends SmallHeap {
    private static final Map<String, Object> MODEL = Map.of("v", "x");

    private static String render(String source, Limits limits, Escaping escaping) {
        return Liquid.builder()
                .limits(limits)
                .escaping(escaping)
                .build()
                .parse(source)
                .render(MODEL);
    }

    /** Assigns {@code mixed}, with twice as many parts for each doubling. */
    private static String mixed(int doublings) {
        return "{% capture mixed %}<b>{{ v }} {% endcapture %}"
                + "{% assign mixed = mixed | append: mixed %}".repeat(doublings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% assign a = mixed | append: mixed | append: mixed | append: mixed | append: mixed %}",
                "{% capture a %}{% for i in (1..5) %}{{ mixed }}{% endfor %}{% endcapture %}",
                "{% assign a = mixed | strip %}{% assign b = a | strip %}{% assign c = b | strip %}{% assign d = c | strip %}",
                "{% capture a %}{% for i in (1..900000) %}<{{ v }}{% endfor %}{% endcapture %}"
            })
    void theRecordCountsAsMemory(String source) {
        assertThat(render(mixed(17) + source, PATIENT, Escaping.NONE)).isEmpty();
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> render(mixed(17) + source, PATIENT, Escaping.HTML))
                .satisfies(e -> assertThat(e.limit()).isEqualTo(Limit.MEMORY));
    }

    /** A quadratic pass over this many parts would take far longer than the class's timeout. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "replace: 'x', '<i>'",
                "replace: v, ' '",
                "remove: '<b>'",
                "replace: ' ', ','",
                "split: ' ' | size",
                "strip_html",
                "upcase",
                "escape",
                "url_encode",
                "squish",
                "strip_newlines",
                "newline_to_br",
                "truncatewords: 100000",
                "slice: 1, 500000",
                "json",
                "raw"
            })
    void cuttingAndPrintingManyPartsIsLinear(String filter) {
        String source = mixed(17) + "{{ mixed | " + filter + " }}";

        assertThat(render(source, Limits.defaults(), Escaping.HTML)).isNotEmpty();
    }

    @Test
    void capturesThatGrowStepByStepNeedNoDeepStack() {
        String source =
                "{% for i in (1..3000) %}{% capture all %}{{ all }}<b>{{ v }}</b>{% endcapture %}{% endfor %}{{ all }}";

        assertThat(render(source, Limits.defaults(), Escaping.HTML)).isEqualTo("<b>x</b>".repeat(3000));
    }
}
