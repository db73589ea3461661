package dev.liquid.internal.expr;

import dev.liquid.extensions.Arguments;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.value.BuiltMap;
import dev.liquid.internal.value.Exports;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The arguments of a filter or tag as written: positional ones, and named ones in their order. */
public record BoundArguments(List<Expr> positional, Map<String, Expr> keywords) {
    /** Evaluates them for application code, which gets exported values. */
    public Arguments export(Frame frame) {
        return export(frame, value -> Exports.of(value, frame.values));
    }

    public Arguments export(Frame frame, UnaryOperator<@Nullable Object> export) {
        List<@Nullable Object> values = new ArrayList<>(positional.size());
        positional.forEach(argument -> values.add(export.apply(argument.evaluate(frame))));
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        keywords.forEach((name, argument) -> named.put(name, export.apply(argument.evaluate(frame))));
        return new Arguments(Collections.unmodifiableList(values), Collections.unmodifiableMap(named));
    }

    /** Returns them as Ruby passes them: the named ones are one hash at the end. */
    public List<Expr> withTrailingHash() {
        if (keywords.isEmpty()) {
            return positional;
        }
        List<Expr> all = new ArrayList<>(positional);
        all.add(new Expr() {
            @Override
            public Object evaluate(Frame frame) {
                BuiltMap hash = new BuiltMap(frame.render.budget());
                keywords.forEach((name, argument) -> hash.with(name, argument.evaluate(frame)));
                return hash;
            }
        });
        return all;
    }
}
