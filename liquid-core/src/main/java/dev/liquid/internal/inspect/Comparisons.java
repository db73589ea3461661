package dev.liquid.internal.inspect;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.types.Items;
import dev.liquid.internal.types.JavaShape;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Shape.Kind;
import dev.liquid.internal.types.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/** Finds comparisons that no values of the two types can pass. */
final class Comparisons {
    private static final int MOST_CONSTANTS = 8;

    private Comparisons() {}

    static void check(Run run, Expression.Comparison comparison, Type left, Type right) {
        switch (comparison.operator()) {
            case "==", "!=", "<>" -> equality(run, comparison.at(), comparison.left(), left, comparison.right(), right);
            case "<", "<=", ">", ">=" -> order(run, comparison, left, right);
            case "contains" -> contains(run, comparison, left, right);
            default ->
                run.problem(
                        comparison.at(),
                        comparison.operator().length(),
                        false,
                        () -> "Unknown operator '" + Strings.abbreviate(comparison.operator()) + "'.");
        }
    }

    static void equality(Run run, int at, Expression left, Type leftType, Expression right, Type rightType) {
        if (left instanceof Expression.Emptiness || right instanceof Expression.Emptiness) {
            return;
        }
        constant(run, () -> quoted(right), rightType, left);
        equality(run, at, () -> quoted(left), leftType, right, rightType);
    }

    /** Checks a value against a subject that need not stand in the source, such as the member that {@code where} reads. */
    static void equality(Run run, int at, Supplier<String> subject, Type type, Expression value, Type valueType) {
        if (constant(run, subject, type, value)) {
            return;
        }
        if (never(run, type, valueType, (a, b) -> a.kind() == b.kind() || spells(run, a, b) || spells(run, b, a))) {
            run.typeProblem(
                    at,
                    at == value.at() ? Spelling.of(value).length() : 2,
                    type.isDeclared() || valueType.isDeclared(),
                    () -> subject.get() + " (" + type.name(run.view) + ") is never equal to "
                            + described(run, value, valueType) + "." + advice(type, valueType));
        } else {
            run.pass(at);
        }
    }

    /** An id equals the text that it prints as, where the template may print it. */
    private static boolean spells(Run run, Shape text, Shape id) {
        return text.kind() == Kind.TEXT
                && id.kind() == Kind.OBJECT
                && !run.view.isRestricted()
                && id instanceof JavaShape java
                && java.type().mayBeIdentifier();
    }

    /** Checks a string against the constants of an enum. Returns false if it is no such comparison. */
    private static boolean constant(Run run, Supplier<String> subject, Type type, Expression value) {
        String name = value.string();
        if (name == null) {
            return false;
        }
        if (name.isEmpty()
                || !type.all(shape ->
                        shape instanceof JavaShape java && java.rawClass().isEnum())) {
            run.pass(value.at());
            return false;
        }
        List<String> constants = type.shapes().stream()
                .flatMap(shape -> ((JavaShape) shape).constants().stream())
                .toList();
        if (constants.contains(name)) {
            run.pass(value.at());
        } else {
            run.typeProblem(value.at(), name.length() + 2, true, () -> {
                String meant = Suggestions.didYouMean(name, constants);
                return subject.get() + " is never '" + Strings.abbreviate(name) + "': " + type.name(run.view)
                        + " has no such constant."
                        + (meant.isEmpty() && !constants.isEmpty() && constants.size() <= MOST_CONSTANTS
                                ? " It has " + String.join(", ", constants) + "."
                                : meant);
            });
        }
        return true;
    }

    private static void order(Run run, Expression.Comparison comparison, Type left, Type right) {
        if (comparison.left() instanceof Expression.Emptiness
                || comparison.right() instanceof Expression.Emptiness
                || !never(run, left, right, (a, b) -> a.kind() == b.kind() && isOrdered(a))) {
            run.pass(comparison.at());
            return;
        }
        boolean failsRender = left.all(Comparisons::isOrdered) && right.all(Comparisons::isOrdered);
        run.typeProblem(
                comparison.at(),
                comparison.operator().length(),
                failsRender || left.isDeclared() || right.isDeclared(),
                () -> described(run, comparison.left(), left) + " and " + described(run, comparison.right(), right)
                        + " have no order, so '" + comparison.operator() + "' always fails." + advice(left, right));
    }

    private static void contains(Run run, Expression.Comparison comparison, Type left, Type right) {
        if (left.all(shape -> shape.kind() == Kind.LIST) && !(comparison.right() instanceof Expression.Emptiness)) {
            equality(
                    run,
                    comparison.right().at(),
                    () -> "An item of " + quoted(comparison.left()),
                    Items.ofLoop(left, run.view),
                    comparison.right(),
                    right);
        } else if (never(run, left, Type.TEXT, (a, b) -> a.kind() == Kind.TEXT || a.item(run.view) != null)) {
            run.typeProblem(
                    comparison.at(),
                    comparison.operator().length(),
                    left.isDeclared(),
                    () -> described(run, comparison.left(), left)
                            + " is no string, list or hash, so it contains nothing.");
        } else {
            run.pass(comparison.at());
        }
    }

    /** Whether both types are known, and no two of their shapes pass. Liqp's loose rules let any two pass. */
    private static boolean never(Run run, Type left, Type right, BiPredicate<Shape, Shape> passes) {
        run.inspector.allowance.work(
                (long) left.shapes().size() * right.shapes().size());
        return !run.inspector.language.dialect().liqp()
                && left.all(a -> hasOneKind(a) && right.all(b -> hasOneKind(b) && !passes.test(a, b)));
    }

    /** An enum or a list can implement an application's interface. */
    private static boolean hasOneKind(Shape shape) {
        return shape.kind() != Kind.UNKNOWN
                && !(shape.kind() == Kind.OBJECT
                        && shape instanceof JavaShape java
                        && java.rawClass().isInterface());
    }

    private static boolean isOrdered(Shape shape) {
        return shape.kind() == Kind.TEXT || shape.kind() == Kind.NUMBER || shape.kind() == Kind.DATE;
    }

    private static String advice(Type left, Type right) {
        Type both = left.or(right);
        if (!has(both, Kind.NUMBER)) {
            return has(both, Kind.DATE) && has(both, Kind.TEXT)
                    ? " Turn both into seconds with | date: '%s' | plus: 0."
                    : "";
        }
        return has(both, Kind.TEXT)
                ? " Write a number without quotes, or turn text into one with | plus: 0."
                : has(both, Kind.LIST) ? " Did you mean its size?" : "";
    }

    private static boolean has(Type type, Kind kind) {
        return type.shapes().stream().anyMatch(shape -> shape.kind() == kind);
    }

    private static String described(Run run, Expression value, Type type) {
        return quoted(value) + " (" + type.name(run.view) + ")";
    }

    private static String quoted(Expression value) {
        return "'" + Strings.abbreviate(Objects.requireNonNullElse(value.string(), Spelling.of(value))) + "'";
    }
}
