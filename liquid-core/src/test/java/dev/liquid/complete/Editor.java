package dev.liquid.complete;

import dev.liquid.Liquid;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.inspect.Shop;
import dev.liquid.loaders.TemplateLoader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Asks for completions where a source has a {@code ^}. */
record Editor(Liquid liquid, Inputs inputs, boolean untrusted) {
    static final Map<String, String> TEMPLATES = Map.of(
            "parts/card",
            "{% doc %}\n@param {Status} [status]\n@param {Item} item - What to show\n{% enddoc %}",
            "parts/broken",
            "{% if %}",
            "base",
            "{% block title %}{% endblock %}{{ content_for_layout }}");

    static Liquid.Builder engine() {
        return Liquid.builder().loader(TemplateLoader.of(TEMPLATES));
    }

    static Editor of(Liquid.Builder engine) {
        return new Editor(engine.build(), Inputs.of(Shop.Page.class), false);
    }

    Editor with(Inputs others) {
        return new Editor(liquid, others, untrusted);
    }

    Editor asUntrusted() {
        return new Editor(liquid, inputs, true);
    }

    List<Completion> at(String marked) {
        return at(marked.replace("^", ""), marked.indexOf('^'));
    }

    List<Completion> at(String source, int offset) {
        return untrusted ? liquid.completeUntrusted(source, offset, inputs) : liquid.complete(source, offset, inputs);
    }

    String labels(String marked) {
        return at(marked).stream().map(Completion::label).collect(Collectors.joining(" "));
    }
}
