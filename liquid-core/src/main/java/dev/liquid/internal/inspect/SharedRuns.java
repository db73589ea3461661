package dev.liquid.internal.inspect;

import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the bodies that share their caller's variables. A body is followed again only if a variable that it reads has
 * another type, and only so often. That keeps an inspection linear however partials call each other.
 */
final class SharedRuns {
    /** The first call inside a template's own run shows the types that recursion passes on. */
    private static final int MOST_OPEN = 2;

    private record Known(Body body, Map<Variables.Input, @Nullable Type> inputs, Outcome outcome) {}

    private static final class History {
        final List<Known> known = new ArrayList<>();
        int begun;
        int open;
    }

    private final Inspector inspector;
    private final IdentityHashMap<List<Step>, History> histories = new IdentityHashMap<>();
    private final IdentityHashMap<List<Step>, Set<String>> assignedNames = new IdentityHashMap<>();

    SharedRuns(Inspector inspector) {
        this.inspector = inspector;
    }

    Outcome outcomeOf(Body body, Surroundings surroundings) {
        History history = histories.computeIfAbsent(body.steps(), steps -> new History());
        for (int i = history.known.size() - 1; i >= 0; i--) {
            if (applies(history.known.get(i), body, surroundings)) {
                return history.known.get(i).outcome;
            }
        }
        if (history.open == MOST_OPEN) {
            return skipped(body);
        }
        if (history.begun == inspector.mostRuns()
                || inspector.depth > inspector.allowance.limits().nesting()) {
            Outcome skipped = skipped(body);
            skipped.assignsAny = true;
            skipped.rendered.put(
                    new Outcome.Root(body.tree(), null, body.sandboxed()),
                    Objects.requireNonNullElseGet(
                            body.caller(), () -> new Caller(body.tree().source(), 0, null)));
            return skipped;
        }
        history.begun++;
        history.open++;
        Run run = new Run(inspector, body, surroundings);
        Outcome outcome = run.run();
        history.open--;
        history.known.add(new Known(body, run.variables.inputs, outcome));
        return outcome;
    }

    private boolean applies(Known known, Body body, Surroundings surroundings) {
        if (known.body.sandboxed() != body.sandboxed()
                || known.body.isolated() != body.isolated()
                || !known.body.blocks().equals(body.blocks())) {
            return false;
        }
        for (Map.Entry<Variables.Input, @Nullable Type> input : known.inputs.entrySet()) {
            inspector.allowance.work(1);
            if (!Objects.equals(
                    input.getValue(),
                    surroundings.find(input.getKey().name(), input.getKey().restricted()))) {
                return false;
            }
        }
        return true;
    }

    /** Stands for a run that is not followed: what the body assigns can then be anything. */
    private Outcome skipped(Body body) {
        Outcome outcome = new Outcome();
        assignedBy(body.steps()).forEach(name -> outcome.assigned.put(name, new Assignments.Binding(Type.ANY, false)));
        return outcome;
    }

    Set<String> assignedBy(List<Step> body) {
        return assignedNames.computeIfAbsent(body, steps -> {
            Set<String> names = new HashSet<>();
            Step.walk(steps, step -> {
                if (step instanceof Step.Assign assign) {
                    names.add(assign.variable().name());
                }
            });
            return names;
        });
    }
}
