package dev.liquid.internal.syntax;

import dev.liquid.internal.text.Strings;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes terms as they would stand in a template. */
public final class Terms {
    private Terms() {}

    public static String print(Term term) {
        if (term instanceof Term.Literal literal) {
            Object value = literal.value();
            return value instanceof String text ? quote(text) : Objects.toString(value, "nil");
        }
        if (term instanceof Term.Emptiness emptiness) {
            return emptiness.blank() ? "blank" : "empty";
        }
        if (term instanceof Term.Range range) {
            return "(" + print(range.from()) + ".." + print(range.to()) + ")";
        }
        if (term instanceof Term.Path path) {
            return print(path.keys());
        }
        if (term instanceof Term.Nested nested) {
            return "{{ " + print(nested.terms().get(0)) + " }}";
        }
        throw new IllegalArgumentException("Not a value: " + term);
    }

    /** A key that could be dotted prints dotted, so that one path has one spelling. */
    public static String print(List<Term.Key> keys) {
        StringBuilder path = new StringBuilder();
        for (Term.Key key : keys) {
            String name = key.name();
            if (name != null && (key.dotted() || isIdentifier(name))) {
                path.append(path.length() == 0 ? "" : ".").append(name);
            } else {
                path.append('[').append(print(key.value())).append(']');
            }
        }
        return path.toString();
    }

    private static boolean isIdentifier(String name) {
        return !name.isEmpty()
                && !Strings.isDigit(name.charAt(0))
                && name.chars().allMatch(Strings::isWord);
    }

    private static String quote(String text) {
        return text.contains("'") ? '"' + text + '"' : "'" + text + "'";
    }

    /** Returns the terms directly inside a term. Of a path's keys, those are the computed ones. */
    public static List<Term> parts(Term term) {
        if (term instanceof Term.Path path) {
            return path.keys().stream()
                    .map(Term.Key::value)
                    .filter(key -> !(key instanceof Term.Literal))
                    .toList();
        }
        if (term instanceof Term.Range range) {
            return List.of(range.from(), range.to());
        }
        if (term instanceof Term.Comparison comparison) {
            return List.of(comparison.left(), comparison.right());
        }
        if (term instanceof Term.Keyword keyword) {
            return Stream.ofNullable(keyword.value()).toList();
        }
        return term instanceof Term.FilterUse filter
                ? filter.arguments()
                : term instanceof Term.Nested nested ? nested.terms() : List.of();
    }
}
