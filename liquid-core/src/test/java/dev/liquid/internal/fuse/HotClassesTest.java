package dev.liquid.internal.fuse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.HotEngines;
import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.hot.Probe;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("usual-fusing")
class HotClassesTest {
    private final HotClasses classes = new HotClasses(256);
    private final Liquid liquid = HotEngines.builder(classes).build();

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
        Template next = liquid.parse(WIDE);
        for (; hot.size() < 20 && turnsHot(next); next = liquid.parse(WIDE)) {
            hot.add(next);
        }
        assertThat(hot).hasSize(9);

        // This is what the collector does once the templates are gone.
        classes.loaded.forEach(Reference::enqueue);
        assertThat(turnsHot(next)).as("room for the refused template").isTrue();
    }
}
