package dev.liquid.internal.render;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of a built-in filter. It is one final class, so that a pipeline reaches the filter by a single dispatch. */
public final class BuiltInCall implements FilterDefinition.Call {
    @FunctionalInterface
    public interface NoArguments {
        @Nullable
        Object apply(@Nullable Object input, Render render);
    }

    @FunctionalInterface
    public interface OneArgument {
        @Nullable
        Object apply(@Nullable Object input, @Nullable Object argument, Render render);
    }

    @FunctionalInterface
    public interface TwoArguments {
        @Nullable
        Object apply(@Nullable Object input, @Nullable Object first, @Nullable Object second, Render render);
    }

    private final @Nullable NoArguments nullary;
    private final @Nullable OneArgument unary;
    private final @Nullable TwoArguments binary;
    private final Expr first;
    private final Expr second;

    private BuiltInCall(
            @Nullable NoArguments nullary,
            @Nullable OneArgument unary,
            @Nullable TwoArguments binary,
            Expr first,
            Expr second) {
        this.nullary = nullary;
        this.unary = unary;
        this.binary = binary;
        this.first = first;
        this.second = second;
    }

    public static BuiltInCall of(NoArguments filter) {
        return new BuiltInCall(filter, null, null, Constant.NIL, Constant.NIL);
    }

    public static BuiltInCall of(OneArgument filter, Expr argument) {
        return new BuiltInCall(null, filter, null, argument, Constant.NIL);
    }

    public static BuiltInCall of(TwoArguments filter, Expr first, Expr second) {
        return new BuiltInCall(null, null, filter, first, second);
    }

    @Override
    public @Nullable Object apply(@Nullable Object input, Frame frame) {
        if (nullary != null) {
            return nullary.apply(input, frame.render);
        }
        Object argument = valueOf(first, frame);
        return unary != null
                ? unary.apply(input, argument, frame.render)
                : Objects.requireNonNull(binary).apply(input, argument, valueOf(second, frame), frame.render);
    }

    private static @Nullable Object valueOf(Expr argument, Frame frame) {
        return argument instanceof Constant constant ? constant.value : argument.evaluate(frame);
    }
}
