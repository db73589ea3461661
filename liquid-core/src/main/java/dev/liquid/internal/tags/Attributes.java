package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Variables;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code name: value} pairs that a tag hands to another template. */
final class Attributes {
    private final String[] names;
    private final Expr[] values;

    Attributes(Step.Call call, Binder binder) {
        names = call.arguments().stream()
                .map(argument -> Objects.requireNonNull(argument.name()).intern())
                .toArray(String[]::new);
        values = call.arguments().stream()
                .map(argument -> binder.expressions().named(argument.value()))
                .toArray(Expr[]::new);
    }

    Variables evaluate(Frame frame) {
        @Nullable Object[] results = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            results[i] = values[i].evaluate(frame);
        }
        return new Variables(names, results);
    }
}
