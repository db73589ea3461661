package dev.liquid.internal.resolve;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Part.Argument;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks statements to find what each name refers to, what each tag defines, and which templates it calls. */
public final class Resolver implements Statement.Visitor {
    private final Resolution resolution = new Resolution();
    private final Map<String, Deque<Local>> localsByName = new HashMap<>();
    private List<Step> steps = resolution.steps;
    private Scope scope = new Scope(null, null);
    private int openBlocks;

    private Resolver() {}

    /** Resolves top-level statements: all of a template, or only some, since no local outlives one. */
    public static Resolution resolve(List<Statement> statements) {
        Resolver resolver = new Resolver();
        resolver.walk(statements);
        return resolver.resolution;
    }

    /** An expression that a filter evaluates for each item. */
    public record PerItem(Local item, Expression value, Resolution resolution) {}

    public static PerItem resolve(String item, Expression value) {
        Resolver resolver = new Resolver();
        Local local = resolver.declare(item, Local.Kind.ITEM);
        resolver.read(value);
        return new PerItem(local, value, resolver.resolution);
    }

    private void walk(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Markup tag && tag.token().kind() == Token.Kind.TAG) {
                steps.add(new Step.Reach(tag));
            }
            statement.accept(this);
        }
    }

    /** Returns the steps of a part of the walk, in place of adding them. */
    private List<Step> apart(Runnable walk) {
        List<Step> outer = steps;
        List<Step> inner = new ArrayList<>();
        steps = inner;
        walk.run();
        steps = outer;
        return inner;
    }

    private List<Step> apart(Section body) {
        return apart(() -> walk(body.statements()));
    }

    private List<Step> inOwnFrame(Section body) {
        Scope outer = scope;
        scope = new Scope(null, outer);
        List<Step> inner = apart(body);
        scope = outer;
        return inner;
    }

    private Local declare(String name, Local.Kind kind) {
        Local local = new Local(name, kind, scope);
        scope = new Scope(local, scope.enclosing());
        localsByName.computeIfAbsent(name, key -> new ArrayDeque<>(2)).push(local);
        return local;
    }

    private void closeTo(Scope outer) {
        for (Local local = scope.innermost(); local != null && local != outer.innermost(); local = local.outer) {
            Objects.requireNonNull(localsByName.get(local.name)).pop();
        }
        scope = outer;
    }

    private void read(Expression value) {
        read(value, false, null);
    }

    private void read(Expression value, boolean tested, @Nullable Expression subject) {
        resolvePaths(value);
        if (!(value instanceof Expression.Foreign)) {
            steps.add(new Step.Read(value, tested, subject));
        }
    }

    private void readAll(@Nullable Argument... arguments) {
        List<Argument> given = new ArrayList<>();
        for (Argument argument : arguments) {
            if (argument != null) {
                given.add(argument);
            }
        }
        if (given.size() > 1) {
            given.sort(Comparator.comparingInt(Argument::at));
        }
        for (Argument argument : given) {
            read(argument.value());
        }
    }

    private void resolvePaths(Expression expression) {
        if (expression instanceof Expression.Path path) {
            Target target = targetOf(path.root(), path.keys());
            if (!(target instanceof Target.Variable)) {
                resolution.targets.put(path, target);
            }
        } else if (expression instanceof Expression.Filtered) {
            resolution.scopes.put(expression, scope);
        }
        expression.parts().forEach(this::resolvePaths);
    }

    private Target targetOf(@Nullable String root, List<Part.Key> keys) {
        Target target = targetOf(root);
        if (keys.size() == 1 || target instanceof Local) {
            return target;
        }
        String member = keys.get(1).name();
        if (openBlocks > 0 && "block".equals(root) && "super".equals(member)) {
            return Target.Special.SUPER;
        }
        return target instanceof Target.Variable && "self".equals(root) ? new Target.Self(targetOf(member)) : target;
    }

    @SuppressWarnings("ReferenceEquality") // Each frame has one enclosing scope object.
    private Target targetOf(@Nullable String name) {
        if (name == null) {
            return Target.Special.COMPUTED;
        }
        Deque<Local> locals = localsByName.get(name);
        Local local = locals == null ? null : locals.peek();
        if (local != null) {
            return local.enclosing == scope.enclosing() ? local : new Target.Enclosing(local);
        }
        return name.equals("content_for_layout") ? Target.Special.LAYOUT_CONTENT : new Target.Variable(name);
    }

    @Override
    public void visit(Statement.Text text) {}

    @Override
    public void visit(Statement.Raw raw) {}

    @Override
    public void visit(Statement.Comment comment) {}

    @Override
    public void visit(Statement.Output output) {
        read(output.value());
    }

    @Override
    public void visit(Statement.Assign tag) {
        read(tag.value());
        steps.add(new Step.Assign(tag.variable(), tag));
    }

    @Override
    public void visit(Statement.Capture tag) {
        walk(tag.body().statements());
        steps.add(new Step.Assign(tag.variable(), tag));
    }

    @Override
    public void visit(Statement.Counter tag) {
        steps.add(new Step.Assign(tag.variable(), tag));
    }

    @Override
    public void visit(Statement.If tag) {
        List<List<Step>> ways = new ArrayList<>();
        boolean hasElse = false;
        for (Statement.If.Branch branch : tag.branches()) {
            ways.add(way(branch.condition() == null ? List.of() : List.of(branch.condition()), null, branch.body()));
            hasElse |= branch.condition() == null;
        }
        steps.add(new Step.Choice(ways, hasElse));
    }

    @Override
    public void visit(Statement.Case tag) {
        read(tag.subject(), true, null);
        apart(tag.unused());
        List<List<Step>> ways = tag.branches().stream()
                .map(when -> way(when.values(), tag.subject(), when.body()))
                .toList();
        steps.add(new Step.Choice(
                ways, tag.branches().stream().anyMatch(when -> when.values().isEmpty())));
    }

    private List<Step> way(List<Expression> tests, @Nullable Expression subject, Section body) {
        return apart(() -> {
            tests.forEach(test -> read(test, true, subject));
            walk(body.statements());
        });
    }

    @Override
    public void visit(Statement.For tag) {
        read(tag.collection());
        readAll(tag.limit(), tag.continues() ? null : tag.offset());
        loop(tag, "forloop", tag.variable(), tag.body());
        if (tag.otherwise() != null) {
            steps.add(new Step.Choice(List.of(apart(tag.otherwise())), false));
        }
    }

    @Override
    public void visit(Statement.TableRow tag) {
        read(tag.collection());
        readAll(tag.columns(), tag.limit(), tag.offset());
        loop(tag, "tablerowloop", tag.variable(), tag.body());
    }

    private void loop(Statement.Markup tag, String state, Part.Name item, Section body) {
        Scope outer = scope;
        List<Local> locals = List.of(declare(state, Local.Kind.LOOP), declare(item.name(), Local.Kind.ITEM));
        resolution.scopes.put(tag, scope);
        steps.add(new Step.Repeat(tag, locals, scope, apart(body)));
        closeTo(outer);
    }

    @Override
    public void visit(Statement.Cycle tag) {
        if (tag.group() != null) {
            read(tag.group().value());
        }
        tag.values().forEach(this::read);
    }

    @Override
    public void visit(Statement.Jump tag) {
        resolution.scopes.put(tag, scope);
    }

    @Override
    public void visit(Statement.IfChanged tag) {
        steps.add(new Step.Choice(List.of(apart(tag.body())), false));
    }

    @Override
    public void visit(Statement.Partial tag) {
        String name = tag.name().string();
        String variable = tag.alias() != null ? tag.alias().name() : name == null ? null : Step.Call.variableOf(name);
        Step.Call.Kind kind = tag.isolated() ? Step.Call.Kind.RENDER : Step.Call.Kind.INCLUDE;
        call(tag, kind, Lookup.PARTIAL, List.of(tag.name()), tag.with(), variable, tag.arguments());
    }

    @Override
    public void visit(Statement.JekyllInclude tag) {
        Lookup lookup = tag.relative() ? Lookup.EXACT : Lookup.PARTIAL;
        call(tag, Step.Call.Kind.JEKYLL_INCLUDE, lookup, tag.nameParts(), null, null, tag.parameters());
    }

    @Override
    public void visit(Statement.Layout tag) {
        List<Expression> name = tag.name().isWord("none") ? List.of() : List.of(tag.name());
        call(tag, Step.Call.Kind.LAYOUT, Lookup.EXACT, name, null, null, tag.arguments());
    }

    private void call(
            Statement tag,
            Step.Call.Kind kind,
            Lookup lookup,
            List<Expression> nameParts,
            Part.@Nullable Option with,
            @Nullable String variable,
            List<Argument> written) {
        Scope outer = scope;
        nameParts.forEach(this::read);
        if (with != null) {
            read(with.value());
        }
        Map<String, Argument> arguments = Argument.named(written);
        List<Local> locals = new ArrayList<>();
        arguments.forEach((name, argument) -> {
            read(argument.value());
            if (kind == Step.Call.Kind.INCLUDE) {
                locals.add(declare(name, Local.Kind.ARGUMENT));
            }
        });
        closeTo(outer);
        Step.Call call =
                new Step.Call(kind, lookup, nameParts, with, variable, List.copyOf(arguments.values()), outer, locals);
        resolution.calls.put(tag, call);
        steps.add(call);
    }

    @Override
    public void visit(Statement.Block tag) {
        openBlocks++;
        steps.add(new Step.Repeat(tag, List.of(), scope, inOwnFrame(tag.body())));
        openBlocks--;
    }

    @Override
    public void visit(Statement.Lines tag) {
        walk(tag.body().statements());
    }

    /** What the tag declares are locals of its bodies. Without a body, it assigns them. */
    @Override
    public void visit(Statement.Custom tag) {
        for (Statement.Custom.Branch branch : tag.branches()) {
            for (Part part : branch.markup()) {
                if (part instanceof Expression value) {
                    read(value);
                } else if (part instanceof Argument argument) {
                    read(argument.value());
                }
            }
        }
        Scope outer = scope;
        List<Local> locals = new ArrayList<>();
        for (Part part : tag.branches().get(0).markup()) {
            if (part instanceof Part.Name declared && tag.hasBodies()) {
                locals.add(declare(declared.name(), Local.Kind.ARGUMENT));
            } else if (part instanceof Part.Name declared) {
                steps.add(new Step.Assign(declared, tag));
            }
        }
        tag.branches().forEach(branch -> steps.add(new Step.Repeat(tag, locals, scope, inOwnFrame(branch.body()))));
        closeTo(outer);
    }

    @Override
    public void visit(Statement.Broken tag) {
        steps.add(new Step.Choice(tag.bodies().stream().map(this::apart).toList(), false));
    }
}
