package dev.liquid.internal.resolve;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** What the names in some statements mean. It knows the parts of the tree by their identity. */
public final class Resolution {
    final List<Step> steps = new ArrayList<>();

    /** Holds no plain variables, which most paths are. */
    final IdentityHashMap<Expression.Path, Target> targets = new IdentityHashMap<>(4);

    final IdentityHashMap<Object, Scope> scopes = new IdentityHashMap<>(2);
    final IdentityHashMap<Statement, Step.Call> calls = new IdentityHashMap<>(2);

    Resolution() {}

    public List<Step> steps() {
        return steps;
    }

    public Target target(Expression.Path path) {
        Target target = targets.get(path);
        return target != null ? target : new Target.Variable(Objects.requireNonNull(path.root()));
    }

    /** Returns the item of a loop. The local just outside it is the loop's state. */
    public Local item(Statement loop) {
        return Objects.requireNonNull(Objects.requireNonNull(scopes.get(loop)).innermost());
    }

    public boolean isInLoop(Statement.Jump jump) {
        return Objects.requireNonNull(scopes.get(jump)).isInLoop();
    }

    /** Returns the locals that the filters of a value can see. */
    public Scope scope(Expression.Filtered value) {
        return Objects.requireNonNull(scopes.get(value));
    }

    /** Returns the call that a partial's or a layout's tag makes. */
    public Step.Call call(Statement tag) {
        return Objects.requireNonNull(calls.get(tag));
    }
}
