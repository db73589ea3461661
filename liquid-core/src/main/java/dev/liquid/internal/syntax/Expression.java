package dev.liquid.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Markup that has a value. Chains of filters and conditions are lists, so that a long one needs no deep recursion. */
public sealed interface Expression extends Part {
    /** Returns the expressions directly inside this one, in source order. */
    default List<Expression> parts() {
        return List.of();
    }

    /** Returns the text of a string literal, and otherwise null. */
    default @Nullable String string() {
        return this instanceof Literal literal && literal.value instanceof String text ? text : null;
    }

    /** Whether it is this one word, which then looks like a variable. */
    default boolean isWord(String word) {
        return this instanceof Path path && path.keys.size() == 1 && word.equals(path.root());
    }

    /** Nothing, as in an empty output. Its value is nil. */
    record Missing(int at) implements Expression {}

    record Literal(int at, @Nullable Object value) implements Expression {}

    /** {@code blank} or {@code empty}: a test beside {@code ==}, and the empty string elsewhere. */
    record Emptiness(int at, boolean blank) implements Expression {}

    /** A variable and its members. The first key names the variable. */
    record Path(int at, List<Key> keys) implements Expression {
        /** Returns the variable's name, or null if it is computed. */
        public @Nullable String root() {
            return keys.get(0).name();
        }

        /** Returns the keys that are computed. */
        @Override
        public List<Expression> parts() {
            List<Expression> computed = new ArrayList<>(0);
            for (Key key : keys) {
                if (!(key.value() instanceof Literal)) {
                    computed.add(key.value());
                }
            }
            return computed;
        }
    }

    record Range(int at, Expression from, Expression to) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(from, to);
        }
    }

    /** Its offset is the operator's. */
    record Comparison(int at, String operator, Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    /** Conditions with an operator between each two. They have no precedence, and group from the right. */
    record Logic(int at, List<Expression> parts, List<Operator> operators) implements Expression {}

    /** A value and at least one filter. */
    record Filtered(int at, Expression input, List<FilterCall> filters) implements Expression {
        @Override
        public List<Expression> parts() {
            List<Expression> parts = new ArrayList<>();
            parts.add(input);
            for (Part.FilterCall filter : filters) {
                for (Part.Argument argument : filter.arguments()) {
                    parts.add(argument.value());
                }
            }
            return parts;
        }
    }

    /** An expression in brackets of its own: Liqp's parentheses, or an output in the file name of Jekyll's {@code include}. */
    record Nested(int at, Expression inner) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(inner);
        }
    }

    /** What an application's tag read from a text of its own. The offsets inside do not refer to the template. */
    record Foreign(int at, Expression inner) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(inner);
        }
    }
}
