package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.Reads;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% case value %}{% when a, b %}…{% else %}…{% endcase %}}. Every match prints its branch, and an {@code else}
 * prints if nothing before it has matched.
 */
final class Case extends Node {

    /** An {@code else} has no tests. */
    private record Branch(List<Expr> tests, Nodes body, Location end) {}

    private final List<Branch> branches = new ArrayList<>();
    private final Expr subject;
    private final int subjectSlot;
    private final boolean blank;

    Case(Statement.Case tag, Binder binder) {
        super(binder.location(tag));
        subject = binder.expressions().value(tag.subject());
        subjectSlot = binder.slots().temporary();
        // What stands before the first branch is never printed, but it counts.
        boolean headIsBlank = binder.body(tag.unused()).isBlank();
        for (Statement.Case.When when : tag.branches()) {
            List<Expr> tests = when.values().stream()
                    .map(value -> binder.expressions().matches(new Reads.Local(subjectSlot, ""), value))
                    .toList();
            branches.add(new Branch(tests, binder.body(when.body()), binder.location(tag)));
        }
        blank = headIsBlank && branches.stream().allMatch(branch -> branch.body.isBlank());
        if (blank) {
            branches.replaceAll(branch -> new Branch(branch.tests, branch.body.withoutText(), branch.end));
        }
    }

    @Override
    public Signal render(Frame frame) {
        Signal signal = Signal.NEXT;
        boolean matched = false;
        boolean stale = true;
        Branch printed = null;
        for (Branch branch : branches) {
            if (branch.tests.isEmpty() && !matched) {
                signal = print(branch, printed, signal, frame);
                printed = branch;
                stale = true;
            }
            for (Expr test : branch.tests) {
                frame.base = location.offset();
                // A branch may assign the subject, and Shopify then compares the new value.
                if (stale) {
                    frame.slots[subjectSlot] = subject.evaluate(frame);
                }
                stale = test.test(frame);
                if (stale) {
                    matched = true;
                    signal = print(branch, printed, signal, frame);
                    printed = branch;
                }
            }
        }
        frame.slots[subjectSlot] = null;
        return signal;
    }

    /** A further branch is a step, since nested ones multiply, and must start where the plan has it. */
    private Signal print(Branch branch, @Nullable Branch before, Signal pending, Frame frame) {
        if (before != null) {
            frame.render.budget().step();
            if (!frame.context(location).admits(frame.context(before.end))) {
                throw Calls.unbalanced("the 'case' branch before", frame.context(location), frame.context(before.end));
            }
        }
        // The branch may replace the subject, and no limit would count the old one.
        frame.slots[subjectSlot] = null;
        frame.render.defer(pending);
        return branch.body.render(frame);
    }

    /** Planned as if one branch prints. Several matches are safe as long as each ends where it began. */
    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        EscapeContext end = branches.stream().anyMatch(branch -> branch.tests.isEmpty()) ? null : at;
        for (Branch branch : branches) {
            EscapeContext after = branch.body.plan(planner, at);
            planner.record(branch.end, after);
            end = end == null ? after : end.join(after);
        }
        return Objects.requireNonNull(end);
    }

    @Override
    public boolean isBlank() {
        return blank;
    }
}
