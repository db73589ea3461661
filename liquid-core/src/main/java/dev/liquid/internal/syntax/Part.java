package dev.liquid.internal.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of a tag's or an output's markup. */
public sealed interface Part
        permits Expression, Part.Name, Part.Key, Part.Argument, Part.Option, Part.FilterCall, Part.Operator {
    /** Returns its offset in the source. */
    int at();

    /** A name that a tag defines. */
    record Name(int at, String name) implements Part {}

    /** A step of a path: {@code .name}, which is dotted, or {@code [value]}. */
    record Key(int at, Expression value, boolean dotted) implements Part {
        /** Returns null if the key is computed, or a number. */
        public @Nullable String name() {
            return value.string();
        }
    }

    /** An argument of a filter or tag: {@code name: value}, or a value alone. */
    record Argument(int at, @Nullable String name, Expression value) implements Part {
        public static List<Expression> positional(List<Argument> arguments) {
            return arguments.stream()
                    .filter(argument -> argument.name == null)
                    .map(Argument::value)
                    .toList();
        }

        /** A name that comes twice keeps its first place and its last value. */
        public static Map<String, Argument> named(List<Argument> arguments) {
            Map<String, Argument> named = new LinkedHashMap<>();
            for (Argument argument : arguments) {
                if (argument.name != null) {
                    named.put(argument.name, argument);
                }
            }
            return named;
        }
    }

    /** A word of a tag's own, as in {@code reversed} or {@code with value}. Without a value, that is missing. */
    record Option(int at, String word, Expression value) implements Part {}

    record FilterCall(int at, String name, List<Argument> arguments) implements Part {}

    /** {@code and} or {@code or}. */
    record Operator(int at, boolean and) implements Part {}
}
