package dev.liquid.internal.expr;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.Filter;
import dev.liquid.internal.runtime.Environment;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.signature.CheckedFilters;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.Values;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A filter as an engine knows it. It is looked up once, and bound to the arguments of each use. */
@FunctionalInterface
public interface FilterDefinition {
    Call bind(BoundArguments arguments);

    /** Returns the ways to call it; none if it may take and give anything, as an application's lambda does. */
    default List<Signature> signatures() {
        return List.of();
    }

    /** Returns what checks more of a use than the signature can say. */
    default CheckedFilters checks() {
        return use -> {};
    }

    /** Returns a definition that binds as another does, and has these signatures. */
    static FilterDefinition signed(List<Signature> signatures, FilterDefinition unsigned) {
        return signed(signatures, unsigned::checks, unsigned);
    }

    static FilterDefinition signed(
            List<Signature> signatures, Supplier<CheckedFilters> checks, FilterDefinition unsigned) {
        return new FilterDefinition() {
            @Override
            public CheckedFilters checks() {
                return checks.get();
            }

            @Override
            public Call bind(BoundArguments arguments) {
                return unsigned.bind(arguments);
            }

            @Override
            public List<Signature> signatures() {
                return signatures;
            }
        };
    }

    /** One use of a filter. */
    @FunctionalInterface
    interface Call {
        @Nullable
        Object apply(@Nullable Object input, Frame frame);
    }

    /** Returns the definition of an application's lambda. */
    static FilterDefinition of(String name, Filter filter) {
        return arguments -> (input, frame) -> {
            Values values = frame.values;
            Object exported = Exports.of(input, values);
            Arguments evaluated = arguments.export(frame);
            return callUserCode(name, values, () -> filter.apply(exported, evaluated, values));
        };
    }

    /** What a call of application code may throw. */
    @FunctionalInterface
    interface UserCode {
        @Nullable
        Object run() throws Throwable;
    }

    /** Runs an application's filter and adapts its result, which counts as a value that the template built. */
    static @Nullable Object callUserCode(String name, Values values, UserCode code) {
        Object result;
        try {
            result = code.run();
        } catch (Throwable thrown) {
            throw Fault.thrownBy("The filter '" + name + "'", thrown);
        }
        values.budget().checkClock();
        Object value = values.adapt(result);
        return value instanceof List<?> list && !(list instanceof LazyList || list instanceof BuiltList)
                ? new BuiltList(values.budget()).appendAll(list)
                : value;
    }

    /** Returns the stand-in for a filter that the engine lacks. A render may still bring it. */
    static FilterDefinition unknown(String name) {
        return arguments -> (input, frame) -> {
            Environment environment = frame.render.environment;
            if (environment.strictFilters()) {
                throw Fault.of(
                        "undefined filter " + Strings.abbreviate(name),
                        () -> "." + Suggestions.didYouMean(name, environment.filterNames()));
            }
            arguments.withTrailingHash().forEach(argument -> argument.evaluate(frame));
            return input;
        };
    }
}
