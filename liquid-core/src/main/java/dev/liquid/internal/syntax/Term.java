package dev.liquid.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of markup. A tag's markup is a flat list of these, so that long filter chains and conditions need no
 * recursion: {@code a | f: 1} is a value and a filter, and {@code a or b} a value, an operator and a value.
 */
public sealed interface Term {
    int at();

    record Literal(int at, @Nullable Object value) implements Term {}

    /** {@code blank} or {@code empty}: a test beside {@code ==}, and the empty string elsewhere. */
    record Emptiness(int at, boolean blank) implements Term {}

    /** A variable and its members. The first key names the variable. */
    record Path(int at, List<Key> keys) implements Term {
        /** Returns the variable's name, or null if it is computed. */
        public @Nullable String root() {
            return keys.get(0).name();
        }
    }

    /** {@code .name}, which is dotted, or {@code [value]}. */
    record Key(int at, Term value, boolean dotted) implements Term {
        public @Nullable String name() {
            return value instanceof Literal literal && literal.value() instanceof String name ? name : null;
        }
    }

    record Range(int at, Term from, Term to) implements Term {}

    record FilterUse(int at, String name, List<Term> arguments) implements Term {}

    /** A named argument, or an option of a tag such as {@code with} or {@code reversed}. */
    record Keyword(int at, String name, @Nullable Term value, boolean option) implements Term {}

    /** A name that a tag defines. */
    record Name(int at, String name) implements Term {}

    record Comparison(int at, String operator, Term left, Term right) implements Term {}

    record Operator(int at, boolean and) implements Term {}

    /** An output inside a tag's markup. */
    record Nested(int at, List<Term> terms) implements Term {}
}
