package dev.liquid.internal.inspect;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One use of an application's tag, as its check sees it. */
public final class TagUse {
    /** What a tag asks of a text. */
    public interface TextCheck {
        /** Returns the error, or null if the text is right. */
        @Nullable
        String whyWrong(String text);
    }

    private static final Pattern WORD = Pattern.compile("[\\w-]+");

    private final Run run;
    private final List<Part.Argument> arguments;

    private TagUse(Run run, List<Part.Argument> arguments) {
        this.run = run;
        this.arguments = arguments;
    }

    /** Returns the types of the variables that the tag gives its bodies. */
    static Map<String, Type> check(Run run, Statement.Custom tag) {
        List<Part> markup = tag.branches().get(0).markup();
        if (tag.parsed() instanceof Statement.Custom.Parsed parsed && parsed.renderer() instanceof CheckedTag checked) {
            return checked.check(new TagUse(
                    run,
                    markup.stream()
                            .filter(Part.Argument.class::isInstance)
                            .map(Part.Argument.class::cast)
                            .toList()));
        }
        // Many tags give their body a variable of their own name.
        run.inspector.usage.mentionInTag(tag.token().name(), run.body);
        Set<Integer> parsedAt = new HashSet<>();
        markup.forEach(part -> DroppedMarkup.addOffsets(part, parsedAt));
        WORD.matcher(run.source.text())
                .region(tag.token().markupStart(), tag.token().markupEnd())
                .results()
                .filter(word -> !parsedAt.contains(word.start()) || isArgumentName(word.start(), markup))
                .forEach(word -> run.inspector.usage.mentionInTag(word.group(), run.body));
        return Map.of();
    }

    private static boolean isArgumentName(int offset, List<Part> markup) {
        return markup.stream()
                .anyMatch(part ->
                        part instanceof Part.Argument argument && argument.name() != null && argument.at() == offset);
    }

    public JavaTypes view() {
        return run.view;
    }

    public @Nullable Expression positional(int index) {
        List<Expression> positional = Part.Argument.positional(arguments);
        return index < positional.size() ? positional.get(index) : null;
    }

    public @Nullable Expression keyword(String name) {
        Part.Argument argument = Part.Argument.named(arguments).get(name);
        return argument == null ? null : argument.value();
    }

    /** Returns the type of a variable that the tag reads if it is there. */
    public Type variable(String name) {
        return Objects.requireNonNullElse(find(name), Type.ANY);
    }

    /** Returns the type of the variable that a string literal names, and reports it if there is none. */
    public Type variable(Expression literal) {
        String name = literal.string();
        if (name == null) {
            run.inspector.usage.readAny(run.body);
            return Type.ANY;
        }
        Type type = find(name);
        if (type == null) {
            UnknownVariable.report(run, name, List.of(new Part.Key(literal.at() + 1, literal, true)));
            return Type.ANY;
        }
        run.passVariable(literal.at() + 1);
        return type;
    }

    private @Nullable Type find(String name) {
        run.inspector.usage.read(name, false, run.body);
        return run.variables.at(run.scope).find(name, run.view.isRestricted());
    }

    /** Checks a string literal, or the literals that {@code render} tags pass for an argument of this partial. */
    public void checkText(Expression value, TextCheck check) {
        String text = value.string();
        if (text == null) {
            String argument = argumentName(value);
            if (argument != null && !run.isConditional()) {
                run.outcome.textChecks.putIfAbsent(argument, check);
            }
            return;
        }
        String error = check.whyWrong(text);
        if (error == null) {
            run.pass(value.at());
        } else {
            run.typeProblem(value.at(), text.length() + 2, true, () -> error);
        }
    }

    /** Returns the name of a plain variable that still has the value that came from outside, or else null. */
    private @Nullable String argumentName(Expression value) {
        String name = value instanceof Expression.Path path && path.keys().size() == 1
                ? path.keys().get(0).name()
                : null;
        return name != null && run.scope.find(name) == null && run.assignments.get(name) == null ? name : null;
    }
}
