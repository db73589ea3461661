package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.hot.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HotClassesTest extends SmallHeap {
    private static final Liquid LIQUID = Liquid.builder().build();

    /** Its loop takes 26 classes, so nine fit. */
    private static final String WIDE = "{% for i in (1..100) %}" + "{{ i }}".repeat(200)
            + "{% if forloop.last %}{{ probe.text }}{% endif %}{% endfor %}";

    private final Probe probe = new Probe();

    private boolean turnsHot(Template template) {
        Map<String, Object> model = Map.of("probe", probe);
        return probe.turnsHotIn(() -> template.render(model));
    }

    @Test
    void theirNumberIsBoundedAndTheyGoWithTheirTemplates() {
        List<Template> hot = new ArrayList<>();
        Template next = LIQUID.parse(WIDE);
        for (; hot.size() < 20 && turnsHot(next); next = LIQUID.parse(WIDE)) {
            hot.add(next);
        }
        assertThat(hot).hasSize(9);

        hot.clear();
        for (int i = 0; i < 3; i++) {
            System.gc();
        }
        assertThat(turnsHot(next)).as("room for the refused template").isTrue();
    }
}
