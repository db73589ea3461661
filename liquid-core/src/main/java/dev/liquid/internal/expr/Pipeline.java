package dev.liquid.internal.expr;

import dev.liquid.extensions.Filter;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.share.Shareable;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Walks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value and its filters. */
public final class Pipeline extends Expr implements Shareable {
    /** One filter, whose offset counts from {@link Frame#base}. Its arguments are kept for a render that replaces it. */
    public record Stage(String name, int offset, BoundArguments arguments, FilterDefinition.Call call) {}

    private final Expr source;
    private final Stage[] stages;

    public Pipeline(Expr source, List<Stage> stages) {
        this.source = source;
        this.stages = stages.toArray(new Stage[0]);
    }

    @Override
    public @Nullable Object evaluate(Frame frame) {
        Map<String, Filter> filtersOfRender = frame.render.filters;
        Object value = source.evaluate(frame);
        for (Stage stage : stages) {
            value = apply(stage, filtersOfRender == null ? stage.call : callOf(stage, filtersOfRender), value, frame);
        }
        return value;
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(source));
        for (Stage stage : stages) {
            Collections.addAll(
                    parts,
                    stage.name,
                    stage.offset,
                    stage.arguments.positional(),
                    new ArrayList<>(stage.arguments.keywords().entrySet()));
        }
        return parts;
    }

    @Override
    public Code<Object> fuse(Fuser fuser) {
        // A filter is about twice the code of another expression.
        if (!fuser.admits(2 * stages.length)) {
            return super.fuse(fuser);
        }
        Code<Object> code = fuser.value(source);
        for (Stage stage : stages) {
            code = code.then((input, frame) -> apply(stage, stage.call, input, frame));
        }
        return code;
    }

    private static @Nullable Object apply(
            Stage stage, FilterDefinition.Call call, @Nullable Object input, Frame frame) {
        try {
            int reads = frame.values.sealedReads();
            return finish(stage, input, call.apply(input, frame), reads, frame);
        } catch (Fault fault) {
            frame.placeWarning(frame.base + stage.offset, stage.name.length());
            throw fault.at(frame.base + stage.offset, stage.name.length());
        }
    }

    private static @Nullable Object finish(
            Stage stage, @Nullable Object input, @Nullable Object result, int reads, Frame frame) {
        Object value = result instanceof String text ? frame.values.derived(text, reads) : result;
        account(input, value, frame.values.budget());
        if (frame.values.hasWarning()) {
            frame.placeWarning(frame.base + stage.offset, stage.name.length());
        }
        return value;
    }

    /** For an engine with batches: lets a member that the filter reads from one item be loaded for all of them. */
    public static FilterDefinition.Call asWalk(FilterDefinition.Call call) {
        return (input, frame) -> {
            Walks walks = frame.values.walks();
            if (walks == null
                    || input == null
                    || input instanceof String
                    || !(input instanceof List<?> || input instanceof Map<?, ?>)) {
                return call.apply(input, frame);
            }
            walks.openFilter(input);
            try {
                return call.apply(input, frame);
            } finally {
                walks.close();
            }
        };
    }

    private static FilterDefinition.Call callOf(Stage stage, Map<String, Filter> filtersOfRender) {
        Filter own = filtersOfRender.get(stage.name);
        return own == null
                ? stage.call
                : asWalk(FilterDefinition.of(stage.name, own).bind(stage.arguments));
    }

    /** Filters that can multiply their input check before they allocate. This covers the rest. */
    private static void account(@Nullable Object input, @Nullable Object result, Budget budget) {
        long work = input instanceof String text ? text.length() : input instanceof Marked marked ? marked.weight() : 0;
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
