package dev.liquid.internal.inspect;

import dev.liquid.internal.inspect.Assignments.Binding;
import dev.liquid.internal.inspect.Finding.Severity;
import dev.liquid.internal.resolve.Local;
import dev.liquid.internal.resolve.Scope;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.types.Items;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.LoopShape;
import dev.liquid.internal.types.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows the steps of one body, with the types that its surroundings give it. */
final class Run {
    /** Ordinary loops settle in two. */
    private static final int MOST_PASSES = 4;

    final Inspector inspector;
    final Body body;
    final Source source;
    final JavaTypes view;
    final Variables variables;
    final Assignments assignments = new Assignments();
    final Expressions expressions = new Expressions(this);
    private final Calls calls = new Calls(this);
    private final IdentityHashMap<Expression, Type> values = new IdentityHashMap<>();

    Outcome outcome = new Outcome();

    /** The locals in sight. */
    Scope scope = new Scope(null, null);

    private int openChoices;
    private int offset;

    Run(Inspector inspector, Body body, Surroundings outer) {
        this.inspector = inspector;
        this.body = body;
        this.source = body.tree().source();
        this.view = inspector.view(body.sandboxed());
        this.variables = new Variables(this, outer, body.role() == Body.Role.BLOCK ? Doc.NONE : doc());
    }

    Doc doc() {
        return inspector.docOf(body.tree(), body.sandboxed());
    }

    Outcome run() {
        try {
            inspector.allowance.within(body.sandboxed(), () -> {
                boolean wasOpen;
                int pass = 0;
                do {
                    wasOpen = variables.isOpen();
                    outcome = new Outcome();
                    assignments.restart(++pass >= MOST_PASSES);
                    calls.restart();
                    follow(body.steps());
                } while (assignments.needsAnotherPass() || wasOpen != variables.isOpen());
                calls.runLayouts();
            });
        } catch (Fault limit) {
            throw limit.at(offset, 1).toException(source, List.of());
        }
        outcome.assigned.putAll(assignments.all());
        outcome.assignsAny = variables.isOpen();
        return outcome;
    }

    void follow(List<Step> steps) {
        inspector.depth++;
        for (Step step : steps) {
            inspector.allowance.work(1);
            if (step instanceof Step.Reach reach) {
                offset = reach.tag().token().start();
                inspector.reached(reach.tag(), this);
            } else if (step instanceof Step.Read read) {
                read(read);
            } else if (step instanceof Step.Assign assign) {
                assign(assign);
            } else if (step instanceof Step.Choice choice) {
                openChoices++;
                assignments.choice(choice.ways(), choice.exhaustive(), this::follow);
                openChoices--;
            } else if (step instanceof Step.Repeat repeat) {
                repeat(repeat);
            } else {
                calls.call((Step.Call) step);
            }
        }
        inspector.depth--;
    }

    private void read(Step.Read read) {
        Type type = expressions.typeOf(read.value(), read.tested());
        values.put(read.value(), type);
        if (read.subject() != null) {
            Comparisons.equality(this, read.value().at(), read.subject(), valueOf(read.subject()), read.value(), type);
        }
    }

    /** Returns the type of a value that an earlier step has read. */
    Type valueOf(Expression value) {
        return values.getOrDefault(value, Type.ANY);
    }

    private void assign(Step.Assign assign) {
        String name = assign.variable().name();
        if (assign.tag() instanceof Statement.Counter) {
            // A counter hides no variable that is assigned.
            assignments.assign(name, new Binding(Type.NUMBER, false));
        } else if (assign.tag() instanceof Statement.Custom) {
            assignments.assign(name, new Binding(Type.ANY, true));
        } else {
            Type type = assign.tag() instanceof Statement.Assign tag ? valueOf(tag.value()) : computed(Type.TEXT);
            assignments.assign(name, new Binding(type, true));
            report(
                    assign.variable().at(),
                    name.length(),
                    null,
                    () -> name.startsWith("_") || inspector.usage.isRead(name, body) ? Severity.NONE : Severity.WARNING,
                    () -> "'" + Strings.abbreviate(name) + "' " + Inspections.NEVER_READ);
        }
    }

    /** Marks the result of a filter or a capture. Without a model, a template is not held to those. */
    Type computed(Type type) {
        return type.declaredIf(inspector.hasModel());
    }

    private void repeat(Step.Repeat repeat) {
        Scope outer = scope;
        if (repeat.tag() instanceof Statement.For tag) {
            declareLoop(repeat, LoopShape.FORLOOP, tag.collection());
        } else if (repeat.tag() instanceof Statement.TableRow tag) {
            declareLoop(repeat, LoopShape.TABLEROWLOOP, tag.collection());
        } else if (repeat.tag() instanceof Statement.Custom tag) {
            Map<String, Type> given = TagUse.check(this, tag);
            repeat.locals().forEach(local -> variables.declare(local, given.getOrDefault(local.name, Type.ANY)));
        }
        scope = repeat.scope();
        if (repeat.tag() instanceof Statement.Block block) {
            calls.block(block.name().name(), repeat);
        } else {
            assignments.loop(repeat, () -> follow(repeat.steps()));
        }
        scope = outer;
    }

    private void declareLoop(Step.Repeat loop, LoopShape state, Expression collection) {
        for (Local local : loop.locals()) {
            variables.declare(
                    local,
                    local.kind == Local.Kind.LOOP ? computed(Type.of(state)) : Items.ofLoop(valueOf(collection), view));
        }
        checkLoop(collection);
    }

    void checkLoop(Expression collection) {
        Type type = valueOf(collection);
        if (type.all(shape -> shape.item(view) == null)) {
            String written = Spelling.of(collection);
            typeProblem(
                    collection.at(),
                    written.length(),
                    false,
                    () -> "The loop is over '" + Strings.abbreviate(written) + "', which is no list or hash but "
                            + type.name(view) + ".");
        } else {
            pass(collection.at());
        }
    }

    boolean isConditional() {
        return openChoices > 0;
    }

    /** A partial may test what it was given, so a place under a condition need only be right for some call. */
    boolean excuses() {
        return openChoices > 0 && body.caller() != null;
    }

    /** Reports what follows from a type, and so perhaps from the way on which the template was reached. */
    void typeProblem(int at, int length, boolean error, Supplier<String> message) {
        report(
                at,
                length,
                excuses() ? new Finding.Check(source, at, false) : null,
                () -> error ? Severity.ERROR : Severity.WARNING,
                () -> message.get() + reachedFrom());
    }

    /** Notes that a place has no {@link #typeProblem} this time. */
    void pass(int at) {
        if (excuses()) {
            outcome.passed.add(new Finding.Check(source, at, false));
        }
    }

    /** Notes that the variable at a place exists this time. */
    void passVariable(int at) {
        if (body.caller() != null) {
            outcome.passed.add(new Finding.Check(source, at, true));
        }
    }

    /** Reports what is wrong however the template is reached. */
    void problem(int at, int length, boolean error, Supplier<String> message) {
        report(at, length, null, () -> error ? Severity.ERROR : Severity.WARNING, message);
    }

    void report(
            int at, int length, Finding.@Nullable Check excuse, Supplier<Severity> severity, Supplier<String> message) {
        outcome.findings.add(new Finding(new Finding.Place(source, at), length, excuse, severity, message));
    }

    String reachedFrom() {
        Caller caller = body.caller();
        return caller == null ? "" : " Reached from " + caller.source().position(caller.offset()) + ".";
    }
}
