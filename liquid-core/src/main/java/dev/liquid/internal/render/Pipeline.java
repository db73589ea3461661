package dev.liquid.internal.render;

import dev.liquid.extensions.Filter;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value and its filters. */
public final class Pipeline extends Expr {
    /** One filter. Its arguments are kept for a render that replaces it. */
    public record Stage(String name, int offset, BoundArguments arguments, FilterDefinition.Call call) {}

    private final Expr source;
    private final Stage[] stages;

    public Pipeline(Expr source, List<Stage> stages) {
        this.source = source;
        this.stages = stages.toArray(new Stage[0]);
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Render render = frame.render;
        Object value = source instanceof Reads.Member member ? member.evaluate(frame) : source.evaluate(frame);
        for (Stage stage : stages) {
            try {
                FilterDefinition.Call call = render.filters == null ? stage.call : callOf(stage, render.filters);
                Object result =
                        call instanceof BuiltInCall builtIn ? builtIn.apply(value, frame) : call.apply(value, frame);
                account(value, result, render.budget());
                value = result;
            } catch (Fault fault) {
                throw fault.at(stage.offset, stage.name.length());
            }
        }
        return value;
    }

    private static FilterDefinition.Call callOf(Stage stage, Map<String, Filter> filtersOfRender) {
        Filter own = filtersOfRender.get(stage.name);
        return own == null ? stage.call : FilterDefinition.of(stage.name, own).bind(stage.arguments);
    }

    /** Filters that can multiply their input check before they allocate. This covers the rest. */
    private static void account(@Nullable Object input, @Nullable Object result, Budget budget) {
        long work = input instanceof String text ? text.length() : input instanceof Marked marked ? marked.length() : 0;
        String built = result == input
                ? null
                : result instanceof String text ? text : result instanceof Marked marked ? marked.text() : null;
        if (built != null) {
            budget.checkText(built, "");
            work += built.length();
        }
        budget.work(Budget.ITEM + work);
    }
}
