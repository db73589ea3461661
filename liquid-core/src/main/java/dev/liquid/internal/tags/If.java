package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.value.Comparisons;
import java.util.Arrays;

/** {@code {% if a %}…{% elsif b %}…{% else %}…{% endif %}}, and {@code unless}, which turns its first condition round. */
final class If extends Node {

    private static final Constant ALWAYS = new Constant(true);

    private final Expr[] conditions;
    private final Nodes[] bodies;
    private final boolean firstWants;
    private final boolean blank;

    If(Statement.If tag, Binder binder) {
        super(binder.location(tag));
        firstWants = !tag.negated();
        conditions = new Expr[tag.branches().size()];
        bodies = new Nodes[conditions.length];
        boolean allBlank = true;
        for (int i = 0; i < conditions.length; i++) {
            Statement.If.Branch branch = tag.branches().get(i);
            conditions[i] =
                    branch.condition() == null ? ALWAYS : binder.expressions().condition(branch.condition());
            bodies[i] = binder.body(branch.body());
            allBlank &= bodies[i].isBlank();
        }
        blank = allBlank;
        if (blank) {
            Arrays.setAll(bodies, i -> bodies[i].withoutText());
        }
    }

    @Override
    public Signal render(Frame frame) {
        for (int i = 0; i < conditions.length; i++) {
            if (conditions[i] == ALWAYS || conditions[i].test(frame) == wanted(i)) {
                return bodies[i].render(frame);
            }
        }
        return Signal.NEXT;
    }

    private boolean wanted(int branch) {
        return branch > 0 || firstWants;
    }

    @Override
    public Code<Signal> fuse(Fuser fuser) {
        return fuser.admits(conditions.length) ? fuseFrom(0, fuser) : super.fuse(fuser);
    }

    private Code<Signal> fuseFrom(int branch, Fuser fuser) {
        if (branch == conditions.length) {
            return Code.of(frame -> Signal.NEXT);
        }
        if (conditions[branch] == ALWAYS) {
            return fuser.body(bodies[branch]);
        }
        boolean wanted = wanted(branch);
        return fuser.value(conditions[branch])
                .choose(
                        (value, frame) -> Comparisons.isTruthy(value) == wanted,
                        fuser.body(bodies[branch]),
                        fuseFrom(branch + 1, fuser));
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        EscapeContext end = bodies[0].plan(planner, at);
        for (int i = 1; i < bodies.length; i++) {
            end = end.join(bodies[i].plan(planner, at));
        }
        return Arrays.asList(conditions).contains(ALWAYS) ? end : end.join(at);
    }

    @Override
    public boolean isBlank() {
        return blank;
    }
}
