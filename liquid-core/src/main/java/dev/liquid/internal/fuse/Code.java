package dev.liquid.internal.fuse;

import dev.liquid.internal.bytecode.Assembler;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a hot template: lambdas, and the order in which they run. Compiled, it is a method that calls each lambda from
 * a place of its own. To the JIT a lambda, what it captures and the components of a captured record are then constants, so
 * it inlines this template's getters and filters.
 *
 * <p>Keep the lambdas small. The JIT does not inline a large one, and then its constants are lost.
 *
 * @param <T> the type of its result, which may be null
 */
public final class Code<T> {
    @FunctionalInterface
    public interface Start<R> {
        @Nullable
        R run(Frame frame);
    }

    @FunctionalInterface
    public interface Step<A, R> {
        @Nullable
        R run(@Nullable A value, Frame frame);
    }

    @FunctionalInterface
    public interface Join<A, B, R> {
        @Nullable
        R run(@Nullable A first, @Nullable B second, Frame frame);
    }

    @FunctionalInterface
    public interface Test<A> {
        boolean run(@Nullable A value, Frame frame);
    }

    /** Writes instructions that leave a result in the register. */
    private interface Instructions {
        void write(Assembler to, int register);
    }

    private static final Method RUN = methodOf(Piece.class);
    private static final Method START = methodOf(Start.class);
    private static final Method STEP = methodOf(Step.class);
    private static final Method JOIN = methodOf(Join.class);
    private static final Method TEST = methodOf(Test.class);

    private final Instructions instructions;

    private Code(Instructions instructions) {
        this.instructions = instructions;
    }

    public static <R> Code<R> of(Start<R> start) {
        return new Code<>(calling(START, start));
    }

    public <R> Code<R> then(Step<T, R> step) {
        return before(calling(STEP, step));
    }

    /** Drops this result, and runs the next code. */
    public <R> Code<R> followedBy(Code<R> next) {
        return before(next.instructions);
    }

    public <B, R> Code<R> join(Code<B> second, Join<T, B, R> join) {
        return before((to, register) -> {
            second.instructions.write(to, register + 1);
            to.call(JOIN, join, register);
        });
    }

    /** Hands this result to one of two steps. */
    public <R> Code<R> either(Test<T> test, Step<T, R> ifTrue, Step<T, R> ifFalse) {
        return branching(test, calling(STEP, ifTrue), calling(STEP, ifFalse));
    }

    /** Drops this result, and runs one of two codes. */
    public <R> Code<R> choose(Test<T> test, Code<R> ifTrue, Code<R> ifFalse) {
        return branching(test, ifTrue.instructions, ifFalse.instructions);
    }

    /** Keeps this result, unless it passes the test. */
    public Code<T> continuedIf(Test<T> test, Code<T> next) {
        return branching(test, next.instructions, (to, register) -> {});
    }

    public Code<T> catching(List<Class<? extends Throwable>> types, Step<Throwable, T> handler) {
        return new Code<>((to, register) -> to.guard(
                types, register, () -> instructions.write(to, register), () -> to.call(STEP, handler, register)));
    }

    static Piece compile(Code<Signal> code) {
        Assembler assembler = new Assembler(RUN);
        code.instructions.write(assembler, 0);
        return (Piece) assembler.finish();
    }

    private <R> Code<R> branching(Test<T> test, Instructions ifTrue, Instructions ifFalse) {
        return before((to, register) ->
                to.branch(TEST, test, register, () -> ifTrue.write(to, register), () -> ifFalse.write(to, register)));
    }

    private <R> Code<R> before(Instructions next) {
        return new Code<>((to, register) -> {
            instructions.write(to, register);
            next.write(to, register);
        });
    }

    private static Instructions calling(Method method, Object lambda) {
        return (to, register) -> to.call(method, lambda, register);
    }

    private static Method methodOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .findFirst()
                .orElseThrow();
    }
}
