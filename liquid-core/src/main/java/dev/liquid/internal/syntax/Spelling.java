package dev.liquid.internal.syntax;

import dev.liquid.internal.text.Strings;
import java.util.List;
import java.util.Objects;

/** Writes values as they would stand in a template. */
public final class Spelling {
    private Spelling() {}

    /** Of a value with filters or a condition, it writes only the first value. */
    public static String of(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            Object value = literal.value();
            return value instanceof String text ? quote(text) : Objects.toString(value, "nil");
        }
        if (expression instanceof Expression.Emptiness emptiness) {
            return emptiness.blank() ? "blank" : "empty";
        }
        if (expression instanceof Expression.Range range) {
            return "(" + of(range.from()) + ".." + of(range.to()) + ")";
        }
        if (expression instanceof Expression.Path path) {
            return of(path.keys());
        }
        String first = expression.parts().isEmpty() ? "" : of(expression.parts().get(0));
        return expression instanceof Expression.Nested ? "{{ " + first + " }}" : first;
    }

    /** A key that could be dotted is written dotted, so that one path has one spelling. */
    public static String of(List<Part.Key> keys) {
        StringBuilder path = new StringBuilder();
        for (Part.Key key : keys) {
            String name = key.name();
            if (name != null && (key.dotted() || isIdentifier(name))) {
                path.append(path.length() == 0 ? "" : ".").append(name);
            } else {
                path.append('[').append(of(key.value())).append(']');
            }
        }
        return path.toString();
    }

    /** Writes one named step of a path. */
    public static String key(String name, boolean first) {
        boolean plain = isIdentifier(name.replace('-', '_').replaceFirst("\\?$", ""));
        return plain ? (first ? "" : ".") + name : "[" + quote(name) + "]";
    }

    private static boolean isIdentifier(String name) {
        return !name.isEmpty()
                && !Strings.isDigit(name.charAt(0))
                && name.chars().allMatch(Strings::isWord);
    }

    private static String quote(String text) {
        return text.contains("'") ? '"' + text + '"' : "'" + text + "'";
    }
}
