package dev.liquid.internal.expr;

import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * One use of a built-in filter that is a plain function. These are records so that fused code can inline the function.
 */
public final class PlainCall {
    private PlainCall() {}

    @FunctionalInterface
    public interface NoArguments {
        @Nullable
        Object apply(@Nullable Object input, Values values);
    }

    @FunctionalInterface
    public interface OneArgument {
        @Nullable
        Object apply(@Nullable Object input, @Nullable Object argument, Values values);
    }

    @FunctionalInterface
    public interface TwoArguments {
        @Nullable
        Object apply(@Nullable Object input, @Nullable Object first, @Nullable Object second, Values values);
    }

    public record OfNone(NoArguments filter) implements FilterDefinition.Call {
        @Override
        public @Nullable Object apply(@Nullable Object input, Frame frame) {
            return filter.apply(input, frame.values);
        }
    }

    public record OfOne(OneArgument filter, Expr argument) implements FilterDefinition.Call {
        @Override
        public @Nullable Object apply(@Nullable Object input, Frame frame) {
            return filter.apply(input, argument.evaluate(frame), frame.values);
        }
    }

    public record OfTwo(TwoArguments filter, Expr first, Expr second) implements FilterDefinition.Call {
        @Override
        public @Nullable Object apply(@Nullable Object input, Frame frame) {
            return filter.apply(input, first.evaluate(frame), second.evaluate(frame), frame.values);
        }
    }
}
