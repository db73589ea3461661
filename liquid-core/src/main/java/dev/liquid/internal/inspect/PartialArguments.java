package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.Callee;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.types.Type;
import dev.liquid.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Checks the arguments of a call against the {@code doc} of the template that it calls. */
record PartialArguments(Run run, Step.Call call, Callee callee, Doc doc) {
    private static final int MOST_NAMED = 10;

    void check(Map<String, Type> given) {
        if (!doc.declaresInputs()) {
            return;
        }
        for (Part.Argument argument : call.arguments()) {
            String name = Objects.requireNonNull(argument.name());
            checkArgument(name, argument.at(), name.length(), argument.value(), run.valueOf(argument.value()));
        }
        Part.Option with = call.with();
        String variable = call.variable();
        if (with != null && variable != null) {
            checkArgument(
                    variable, with.at(), with.word().length(), with.value(), given.getOrDefault(variable, Type.ANY));
        }
        run.inspector.allowance.work(doc.parameters().size());
        List<String> missing = new ArrayList<>();
        for (Doc.Parameter parameter : doc.parameters().values()) {
            if (parameter.required()
                    && missing.size() < MOST_NAMED
                    && !given.containsKey(parameter.name())
                    && !isInSight(parameter)) {
                missing.add(parameter.name());
            }
        }
        if (!missing.isEmpty()) {
            run.problem(
                    callee.offset(),
                    callee.length(),
                    true,
                    () -> "'" + callee.name() + "' needs the argument"
                            + (missing.size() > 1 ? "s " : " ")
                            + missing.stream()
                                    .map(name -> "'" + Strings.abbreviate(name) + "'")
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
    }

    /** A rendered partial also sees the globals, and any other sees all that its caller does. */
    private boolean isInSight(Doc.Parameter parameter) {
        boolean restricted = run.view.isRestricted();
        if (call.kind() == Step.Call.Kind.RENDER) {
            return run.inspector.globals.find(parameter.name(), restricted) != null;
        }
        // A layout runs after the page, which may assign the variable further down.
        return !run.inspector.hasModel()
                || run.variables.at(call.scope()).find(parameter.name(), restricted) != null
                || (call.kind() == Step.Call.Kind.LAYOUT
                        && run.inspector.shared.assignedBy(run.body.steps()).contains(parameter.name()));
    }

    private void checkArgument(String name, int at, int length, Expression value, Type type) {
        Doc.Parameter parameter = doc.parameters().get(name);
        String shown = Strings.abbreviate(name);
        if (parameter == null) {
            run.problem(
                    at,
                    length,
                    false,
                    () -> "'" + callee.name() + "' declares no parameter '" + shown + "'."
                            + Suggestions.didYouMean(name, doc.parameters().keySet()));
        } else if (TypeNames.fits(type, parameter.type(), run.view) || isNone(value)) {
            run.pass(at);
        } else {
            run.typeProblem(
                    at,
                    length,
                    true,
                    () -> "'" + callee.name() + "' declares '" + shown + "' as " + parameter.written()
                            + ", but is given " + type.name(run.view) + ".");
        }
    }

    /** These literals say "none" for any type. */
    private static boolean isNone(Expression value) {
        return value instanceof Expression.Emptiness
                || (value instanceof Expression.Literal literal
                        && (Boolean.FALSE.equals(literal.value()) || "".equals(literal.value())));
    }
}
