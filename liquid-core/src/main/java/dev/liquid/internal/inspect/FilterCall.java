package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.QuotedExpression;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.signature.FilterUse;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.types.HashShape;
import dev.liquid.internal.types.Items;
import dev.liquid.internal.types.JavaShape;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks one use of a filter against its signature, and finds the type of its result. */
final class FilterCall implements FilterUse {
    private final Run run;
    private final Part.FilterCall call;

    /** Null if the input is another filter's result. */
    private final @Nullable Expression written;

    private final Type input;
    private final List<Expression> positional;
    private final List<Type> arguments = new ArrayList<>();

    /** The type of what the filter reads of each item. */
    private Type ofEachItem = Type.ANY;

    FilterCall(Run run, Part.FilterCall call, @Nullable Expression written, Type input) {
        this.run = run;
        this.call = call;
        this.written = written;
        this.input = input;
        this.positional = Part.Argument.positional(call.arguments());
    }

    Type result() {
        for (Part.Argument argument : call.arguments()) {
            // A fallback may be missing too.
            Type type = run.expressions.typeOf(argument.value(), call.name().equals("default"));
            if (argument.name() == null) {
                arguments.add(type);
            }
        }
        Map<String, FilterDefinition> filters = run.inspector.language.filters();
        FilterDefinition filter = filters.get(call.name());
        if (filter == null) {
            run.problem(
                    call.at(),
                    call.name().length(),
                    run.inspector.strictFilters,
                    () -> Suggestions.unknownFilter(call.name(), filters.keySet()));
            return Type.ANY;
        }
        List<Signature> signatures = filter.signatures();
        Signature signature = signatures.stream()
                .filter(each -> each.takesCount(positional.size(), !keywords().isEmpty()))
                .findFirst()
                .orElse(null);
        if (signature == null) {
            if (!signatures.isEmpty()) {
                wrongCount(signatures);
            }
            return Type.ANY;
        }
        checkKeywords(signature);
        filter.checks().check(this);
        for (int i = 0; i < Math.min(positional.size(), signature.positional().size()); i++) {
            readArgument(i, signature.positional().get(i).takes());
        }
        return resultOf(signature);
    }

    Type resultOf(Signature signature) {
        Signature.JavaMethod method = signature.method();
        return method != null && signature.result() == Gives.ANY
                ? run.view.of(method.result())
                : typeOf(signature.result());
    }

    private void wrongCount(List<Signature> signatures) {
        Signature only = signatures.get(0);
        boolean named = !keywords().isEmpty()
                && only.method() == null
                && only.keywords().isEmpty();
        run.problem(
                call.at(),
                call.name().length(),
                true,
                () -> "Wrong number of arguments: " + Signature.takes(signatures) + " It is given " + positional.size()
                        + (named ? ", and takes none by name." : "."));
    }

    private void checkKeywords(Signature signature) {
        List<String> known = signature.keywordNames();
        Part.Argument.named(call.arguments()).forEach((name, argument) -> {
            if (!known.contains(name) && !signature.takesAnyKeyword()) {
                // As in Ruby, a built-in filter gets them as one hash. That renders, and can be meant as a value.
                run.problem(argument.at(), name.length(), !isValueOf(signature), () -> signature.unknownKeyword(name));
            }
        });
        signature.keywords().stream()
                .filter(keyword -> keyword.required() && !keywords().contains(keyword.name()))
                .forEach(keyword -> run.problem(
                        call.at(), call.name().length(), true, () -> signature.missingKeyword(keyword.name())));
    }

    /** Whether the named arguments land in a parameter that takes any value. */
    private boolean isValueOf(Signature signature) {
        if (signature.method() != null || !signature.keywords().isEmpty()) {
            return false;
        }
        Takes takes = signature.positional().get(positional.size()).takes();
        return takes == Takes.ANY || takes == Takes.MEMBER_VALUE;
    }

    private void readArgument(int index, Takes takes) {
        Expression argument = positional.get(index);
        String name = argument.string();
        if (takes == Takes.MEMBER && name != null) {
            ofEachItem = memberOf(Items.flattened(input, run.view), name, argument);
        } else if (takes == Takes.MEMBER_PATH && name != null) {
            ofEachItem = Items.ofJekyll(input, run.view);
            for (String step : name.split("\\.", -1)) {
                ofEachItem = memberOf(ofEachItem, step, argument);
            }
        } else if (takes == Takes.MEMBER_VALUE && !(argument instanceof Expression.Emptiness)) {
            Comparisons.equality(
                    run,
                    argument.at(),
                    () -> "'"
                            + Strings.abbreviate(
                                    String.valueOf(positional.get(index - 1).string())) + "'",
                    ofEachItem,
                    argument,
                    arguments.get(index));
        } else if (takes == Takes.ITEM_CONDITION || takes == Takes.ITEM_VALUE) {
            Resolver.PerItem quoted = QuotedExpression.of(
                    call, run.source, run.inspector.language.dialect(), run.inspector.allowance.limits());
            if (quoted != null) {
                ofEachItem = run.expressions.perItem(quoted, Items.ofJekyll(input, run.view));
            } else {
                run.inspector.usage.readAny(run.body);
            }
        }
    }

    private Type memberOf(Type item, String name, Expression argument) {
        if (name.equals("to_liquid")) {
            return item;
        }
        // As in Ruby, a string answers with its own part.
        boolean texts = item.shapes().stream().anyMatch(shape -> shape.kind() == Shape.Kind.TEXT);
        Type member = item.member(name, false, run.view);
        if (member != null || texts) {
            run.pass(argument.at());
            run.inspector.noteRead(member == null ? Type.NIL : member);
            return member == null ? Type.ANY : member;
        }
        run.typeProblem(
                argument.at(),
                Objects.requireNonNull(argument.string()).length() + 2,
                item.isDeclared(),
                () -> "Unknown member in \"" + call.name() + ": '"
                        + Strings.abbreviate(String.valueOf(argument.string())) + "'\": " + item.lacks(name, run.view));
        return Type.ANY;
    }

    private Type typeOf(Gives gives) {
        Type first = arguments.isEmpty() ? Type.TEXT : arguments.get(0);
        return switch (gives) {
            case ANY -> Type.ANY;
            case TEXT -> made(Type.TEXT);
            case NUMBER -> made(Type.NUMBER);
            case BOOLEAN -> made(Type.BOOLEAN);
            case TEXTS -> made(Type.listOf(Type.TEXT));
            case INPUT -> input;
            case TEXT_OR_INPUT -> made(Type.TEXT).or(input.map(shape -> isText(shape) ? null : Type.of(shape)));
            case INPUT_OR_ARGUMENT -> input.or(keywords().isEmpty() || !arguments.isEmpty() ? first : Type.ANY);
            case PART ->
                input.map(shape -> shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.UNKNOWN
                        ? Type.of(shape)
                        : Type.TEXT);
            case END ->
                // A list's own member, such as a page's isFirst(), is not what the filter gives.
                input.map(shape -> shape.kind() == Shape.Kind.UNKNOWN
                                || (shape.kind() == Shape.Kind.LIST && shape instanceof JavaShape)
                        ? shape.item(run.view)
                        : shape.member(call.name().equals("last") ? "last" : "first", true, run.view));
            case ITEM -> Items.flattened(input, run.view);
            case ITEMS -> Type.listOf(Items.flattened(input, run.view));
            case ITEMS_OF_BOTH -> Type.listOf(Items.flattened(input, run.view).or(Items.ofLoop(first, run.view)));
            case MEMBERS -> Type.listOf(ofEachItem);
            case ENTRY -> entry();
            case ENTRIES -> Type.listOf(entry());
            case ENTRY_OR_ENTRIES -> arguments.isEmpty() ? entry() : entry().or(Type.listOf(entry()));
            case ENTRIES_AND_ARGUMENT -> Type.listOf(entry().or(first));
            case GROUPS ->
                Type.listOf(made(Type.of(new HashShape(
                        "group", Map.of("name", Type.ANY, "items", Type.listOf(entry()), "size", Type.NUMBER), true))));
        };
    }

    /** Whether {@code date} makes text of it. Text stays text either way. */
    private static boolean isText(Shape shape) {
        return shape.kind() == Shape.Kind.DATE || shape.kind() == Shape.Kind.NUMBER || shape.kind() == Shape.Kind.TEXT;
    }

    private Type entry() {
        return Items.ofJekyll(input, run.view);
    }

    private Type made(Type type) {
        return run.computed(type).declaredIf(input.isDeclared());
    }

    @Override
    public String name() {
        return call.name();
    }

    @Override
    public @Nullable String literalInput() {
        return written == null ? null : written.string();
    }

    @Override
    public Set<String> keywords() {
        return Part.Argument.named(call.arguments()).keySet();
    }

    @Override
    public boolean isRestricted() {
        return run.view.isRestricted();
    }

    @Override
    public void report(boolean error, String message) {
        String literal = literalInput();
        if (written != null && literal != null) {
            run.problem(written.at(), literal.length() + 2, error, () -> message);
        } else {
            run.problem(call.at(), call.name().length(), error, () -> message);
        }
    }
}
