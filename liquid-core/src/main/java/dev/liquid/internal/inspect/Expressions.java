package dev.liquid.internal.inspect;

import dev.liquid.internal.resolve.Local;
import dev.liquid.internal.resolve.Resolution;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.resolve.Target;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the type of an expression, and reports the variables and members in it that do not exist. */
final class Expressions {
    private final Run run;

    /** The string of {@code where_exp} and its like that is being read, which has a resolution of its own. */
    private Resolver.@Nullable PerItem quoted;

    Expressions(Run run) {
        this.run = run;
    }

    Type typeOf(Expression expression, boolean tested) {
        run.inspector.allowance.work(1);
        if (expression instanceof Expression.Path path) {
            return path(path, tested);
        }
        if (expression instanceof Expression.Literal literal) {
            Object value = literal.value();
            return value == null
                    ? Type.NIL
                    : value instanceof String ? Type.TEXT : value instanceof Boolean ? Type.BOOLEAN : Type.NUMBER;
        }
        if (expression instanceof Expression.Filtered filtered) {
            Type type = typeOf(
                    filtered.input(), tested || filtered.filters().get(0).name().equals("default"));
            for (int i = 0; i < filtered.filters().size(); i++) {
                type = new FilterCall(run, filtered.filters().get(i), i == 0 ? filtered.input() : null, type).result();
            }
            return type;
        }
        if (expression instanceof Expression.Comparison comparison) {
            Comparisons.check(run, comparison, typeOf(comparison.left(), tested), typeOf(comparison.right(), tested));
            return Type.BOOLEAN;
        }
        if (expression instanceof Expression.Nested nested) {
            return typeOf(nested.inner(), tested);
        }
        if (expression instanceof Expression.Range || expression instanceof Expression.Logic) {
            expression.parts().forEach(part -> typeOf(part, tested));
            return expression instanceof Expression.Range ? Type.listOf(Type.NUMBER) : Type.ANY;
        }
        return expression instanceof Expression.Missing
                ? Type.NIL
                : expression instanceof Expression.Emptiness ? Type.TEXT : Type.ANY;
    }

    Type perItem(Resolver.PerItem expression, Type item) {
        Resolver.PerItem outer = quoted;
        quoted = expression;
        run.variables.declare(expression.item(), item);
        Type type = typeOf(expression.value(), true);
        quoted = outer;
        return type;
    }

    private Type path(Expression.Path path, boolean tested) {
        Resolution resolution =
                quoted != null ? quoted.resolution() : run.body.tree().resolution();
        Target target = resolution.target(path);
        List<Part.Key> keys = path.keys();
        if (target == Target.Special.SUPER) {
            run.outcome.callsSuper = true;
            return keys.size() == 2 ? Type.TEXT : Type.ANY;
        }
        if (target instanceof Target.Self self && !isSelfSet()) {
            target = self.named();
            keys = keys.subList(1, keys.size());
        }
        Type type = variable(target, keys, tested);
        for (int i = 1; i < keys.size(); i++) {
            type = member(type, keys, i);
        }
        run.inspector.noteRead(type);
        return type;
    }

    private boolean isSelfSet() {
        Type self = run.variables.find("self", run.view.isRestricted());
        return self != null && (self.isKnown() || run.assignments.get("self") != null);
    }

    private Type variable(Target target, List<Part.Key> keys, boolean tested) {
        if (target instanceof Local local) {
            return run.variables.of(local);
        }
        if (target instanceof Target.Enclosing enclosing) {
            return run.variables.of(enclosing.local());
        }
        String name = keys.get(0).name();
        if (name == null || (name.equals("self") && !isSelfSet())) {
            typeOf(keys.get(0).value(), false);
            run.inspector.usage.readAny(run.body);
            return Type.ANY;
        }
        if (target == Target.Special.LAYOUT_CONTENT) {
            return run.body.role() == Body.Role.ROOT ? Type.ANY : Type.TEXT;
        }
        run.inspector.usage.read(name, tested, run.body);
        Type type = quoted != null
                ? run.variables.at(run.scope).find(name, run.view.isRestricted())
                : run.variables.find(name, run.view.isRestricted());
        if (type == null) {
            UnknownVariable.report(run, name, keys);
            // In a loop the next pass may know it, and must not find it spoiled by this one.
            boolean later = run.inspector.hasModel()
                    && !run.inspector.usage.mayBeSetByTag(name)
                    && run.inspector.shared.assignedBy(run.body.steps()).contains(name);
            return later ? Type.NIL : Type.ANY;
        }
        run.passVariable(keys.get(0).at());
        return type;
    }

    private Type member(Type owner, List<Part.Key> keys, int index) {
        Part.Key key = keys.get(index);
        String name = key.name();
        if (name == null) {
            typeOf(key.value(), false);
            Number position =
                    key.value() instanceof Expression.Literal literal && literal.value() instanceof Number number
                            ? number
                            : null;
            return owner.map(shape -> shape.element(position, run.view));
        }
        run.inspector.allowance.work(owner.shapes().size());
        Type member = owner.member(name, key.dotted(), run.view);
        if (member != null) {
            run.pass(key.at());
            return member;
        }
        // A literal such as false or '' often stands for "none" until a condition has been passed.
        if (owner.isDeclared() || !run.isConditional()) {
            run.typeProblem(
                    key.at(),
                    name.length() + (key.dotted() ? 0 : 2),
                    owner.isDeclared(),
                    () -> "Unknown member in '" + Strings.abbreviate(Spelling.of(keys)) + "': "
                            + owner.lacks(name, run.view));
        }
        return Type.ANY;
    }
}
