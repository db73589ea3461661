package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.Callee;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.resolve.Local;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** What a template sees at the point that a run has reached. It is valid only while the run waits there. */
public final class Sight {
    private final Run run;

    Sight(Run run) {
        this.run = run;
    }

    public JavaTypes view() {
        return run.view;
    }

    /** Returns the locals, innermost first, and then the other variables by name. */
    public List<Named> variables() {
        List<Named> variables = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Local local : run.scope.locals()) {
            if (seen.add(local.name)) {
                Type type = run.variables.of(local);
                variables.add(new Named(local.name, type, type.help(run.view)));
            }
        }
        boolean restricted = run.view.isRestricted();
        Surroundings here = run.variables.at(run.scope);
        Map<String, Named> ofModel = run.body.isolated() ? Map.of() : run.inspector.declared.listing(restricted);
        for (String name : new TreeSet<>(here.names(restricted))) {
            Type type = seen.add(name) ? here.find(name, restricted) : null;
            if (type == null) {
                continue;
            }
            Doc.Parameter parameter = run.doc().parameters().get(name);
            Named member = ofModel.get(name);
            if (parameter != null) {
                variables.add(new Named(name, type, helpOf(parameter)));
            } else if (member != null
                    && run.assignments.get(name) == null
                    && member.type().shapes().equals(type.shapes())) {
                variables.add(new Named(name, type, member.help(), member.listed()));
            } else {
                variables.add(new Named(name, type, type.help(run.view)));
            }
        }
        return variables;
    }

    /** Returns the type of a variable, which can be anything if nothing declares it. */
    public Type variable(String name) {
        return Objects.requireNonNullElse(run.variables.at(run.scope).find(name, run.view.isRestricted()), Type.ANY);
    }

    /** Returns the type of an expression that is no part of the tree, with one more variable in sight. */
    public Type typeOf(Expression value, String itemName, Type item) {
        return run.expressions.perItem(Resolver.resolve(itemName, value), item);
    }

    /** Returns what a filter gives for an input, whatever its arguments are. */
    public Type resultOf(Signature filter, Type input) {
        return new FilterCall(run, new Part.FilterCall(0, filter.name(), List.of()), null, input).resultOf(filter);
    }

    /** Returns the inputs that a template declares, the required ones first. One that is missing or broken has none. */
    public List<Named> parametersOf(String template, Lookup lookup) {
        Tree tree = run.inspector.load(new Callee(template, lookup, 0), run);
        if (tree == null) {
            return List.of();
        }
        return run.inspector.docOf(tree, run.body.sandboxed() || tree.untrusted()).parameters().values().stream()
                .sorted((one, other) -> Boolean.compare(other.required(), one.required()))
                .map(parameter -> new Named(parameter.name(), parameter.type(), helpOf(parameter)))
                .toList();
    }

    private Help helpOf(Doc.Parameter parameter) {
        return parameter.description().isEmpty()
                ? parameter.type().help(run.view)
                : new Help(parameter.description(), "", "");
    }

    /** Returns the sorted names of the blocks in the template's layouts, and in theirs. */
    public Set<String> blocksOfLayouts() {
        Tree page = run.body.tree();
        Set<String> blocks = new TreeSet<>();
        Set<Tree> seen = new HashSet<>(Set.of(page));
        Deque<Tree> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            Tree tree = waiting.poll();
            Step.walk(tree.resolution().steps(), step -> {
                run.inspector.allowance.work(1);
                if (step instanceof Step.Call call && call.kind() == Step.Call.Kind.LAYOUT) {
                    Callee callee = Callee.of(call, run.inspector.pageName);
                    Tree layout = callee == null ? null : run.inspector.load(callee, run);
                    if (layout != null && seen.add(layout)) {
                        waiting.add(layout);
                    }
                } else if (step instanceof Step.Reach reach
                        && reach.tag() instanceof Statement.Block block
                        && !tree.equals(page)) {
                    blocks.add(block.name().name());
                }
            });
        }
        return blocks;
    }
}
