package dev.liquid.hot;

import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.options.RenderOptions;
import java.util.List;
import java.util.stream.Stream;

/** All that a caller can see of a render, to compare fused code with the nodes. */
public final class Outcomes {
    private Outcomes() {}

    /** A render with a filter of its own never runs fused code. */
    public static RenderOptions byNodes(RenderOptions options) {
        return options.withFilter("no template can call | this", (input, arguments, context) -> input);
    }

    public static List<String> of(Template template, Object model, RenderOptions options) {
        try {
            RenderResult result = template.render(model, options);
            return Stream.concat(
                            Stream.of(result.text(), result.warnings().toString()),
                            result.errors().stream().map(Outcomes::describe))
                    .toList();
        } catch (LiquidException e) {
            return List.of(describe(e));
        }
    }

    private static String describe(LiquidException error) {
        return error.getClass().getSimpleName() + " " + error.getMessage() + " " + error.getCause();
    }
}
