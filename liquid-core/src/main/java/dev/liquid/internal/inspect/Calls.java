package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.Callee;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.inspect.Assignments.Binding;
import dev.liquid.internal.resolve.Scope;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.types.HashShape;
import dev.liquid.internal.types.Items;
import dev.liquid.internal.types.LoopShape;
import dev.liquid.internal.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Follows a run into its partials, its layouts and the blocks that replace its own. */
final class Calls {
    private static final Scope TOP_LEVEL = new Scope(null, null);

    private record Layout(Tree tree, Map<String, Type> arguments, int offset) {}

    private final Run run;
    private final List<Layout> layouts = new ArrayList<>();
    private final List<Step> blocksForLayout = new ArrayList<>();
    private boolean hasLayout;
    private boolean hasUnknownLayout;

    Calls(Run run) {
        this.run = run;
    }

    void restart() {
        layouts.clear();
        blocksForLayout.clear();
        hasLayout = false;
    }

    void call(Step.Call call) {
        if (call.nameParts().isEmpty() || (call.kind() == Step.Call.Kind.RENDER && run.inspector.skipsRendered)) {
            return;
        }
        run.inspector.allowance.step();
        Map<String, Type> arguments = argumentsOf(call);
        Callee callee = Callee.of(call, run.inspector.pageName);
        Tree tree = callee == null ? null : run.inspector.load(callee, run);
        int offset = call.nameParts().get(0).at();
        if (callee != null && tree != null && call.kind() != Step.Call.Kind.JEKYLL_INCLUDE) {
            new PartialArguments(run, call, callee, run.inspector.docOf(tree, run.body.sandboxed() || tree.untrusted()))
                    .check(arguments);
        }
        if (call.kind() == Step.Call.Kind.RENDER) {
            if (tree != null) {
                Outcome.Root root = new Outcome.Root(tree, arguments, run.body.sandboxed() || tree.untrusted());
                run.outcome.rendered.putIfAbsent(root, new Caller(run.source, offset, run.body.caller()));
                noteTexts(call, root);
            }
            return;
        }
        if (tree == null) {
            run.inspector.usage.readAny(run.body);
        }
        if (call.kind() == Step.Call.Kind.LAYOUT) {
            hasLayout = true;
            hasUnknownLayout |= tree == null;
            if (tree != null) {
                layouts.add(new Layout(tree, arguments, offset));
            }
        } else if (tree == null) {
            run.variables.open();
        } else {
            include(call, Objects.requireNonNull(callee), tree, arguments);
        }
    }

    private void noteTexts(Step.Call call, Outcome.Root callee) {
        if (run.excuses()) {
            return;
        }
        Part.Argument.named(call.arguments()).forEach((name, argument) -> {
            String text = argument.value().string();
            if (text != null) {
                Finding.Place place =
                        new Finding.Place(run.source, argument.value().at());
                run.outcome.textArguments.add(new Outcome.TextArgument(callee, name, text, place));
            }
        });
    }

    private Map<String, Type> argumentsOf(Step.Call call) {
        Map<String, Type> arguments = new LinkedHashMap<>();
        Part.Argument.named(call.arguments())
                .forEach((name, argument) -> arguments.put(name, run.valueOf(argument.value())));
        if (call.kind() == Step.Call.Kind.JEKYLL_INCLUDE) {
            // Without parameters the partial sees its caller's, or else nil.
            return Map.of(
                    "include", arguments.isEmpty() ? Type.NIL : Type.of(new HashShape("include", arguments, false)));
        }
        if (call.loops()) {
            arguments.putIfAbsent("forloop", run.computed(Type.of(LoopShape.FORLOOP)));
        }
        Part.Option with = call.with();
        if (with != null && call.variable() != null) {
            Type value = run.valueOf(with.value());
            boolean loops = with.word().equals("for");
            if (loops) {
                run.checkLoop(with.value());
            }
            Type bound = call.loops() || (loops && !value.isKnown())
                    ? Items.orItself(value, run.view)
                    : call.kind() == Step.Call.Kind.INCLUDE ? Items.ofLists(value, run.view) : value;
            arguments.merge(call.variable(), bound, Type::or);
        }
        return arguments;
    }

    private void include(Step.Call call, Callee callee, Tree tree, Map<String, Type> arguments) {
        if (run.body.isolated() && call.kind() == Step.Call.Kind.INCLUDE) {
            run.problem(
                    callee.offset(),
                    callee.length(),
                    true,
                    () -> "A partial that 'render' calls cannot use 'include'. Use 'render'." + run.reachedFrom());
            return;
        }
        share(
                run.body.sharingWith(tree, run.body.blocks(), callee.offset()),
                run.variables.at(call.scope()).behind(arguments),
                true);
    }

    /** Runs a body that shares this run's variables, and takes over what it assigns. */
    private Outcome share(Body body, Surroundings surroundings, boolean certainly) {
        Outcome outcome = run.inspector.shared.outcomeOf(body, surroundings);
        run.outcome.inner.add(outcome);
        // An untrusted template cannot change the variables of a trusted one.
        if (body.sandboxed() == run.body.sandboxed()) {
            run.inspector.allowance.work(outcome.assigned.size());
            outcome.assigned.forEach((name, binding) ->
                    run.assignments.assign(name, new Binding(binding.type(), certainly && binding.certain())));
            if (outcome.assignsAny) {
                run.variables.open();
            }
        }
        return outcome;
    }

    /** A template with a layout only notes its blocks. In any other, a block prints its most specific definition. */
    void block(String name, Step.Repeat block) {
        if (hasLayout) {
            blocksForLayout.add(block);
            return;
        }
        for (Blocks.Definition definition : run.body.blocks().named(name)) {
            definition.reached = true;
            if (definition.block.steps() == block.steps()) {
                break;
            }
            if (!print(definition, run.body.blocks(), run.scope).callsSuper) {
                return;
            }
        }
        run.assignments.choice(List.of(block.steps()), false, run::follow);
    }

    private Outcome print(Blocks.Definition definition, Blocks blocks, Scope scope) {
        Run owner = definition.owner;
        // A trusted block does not see what an untrusted layout has set.
        Surroundings surroundings = owner.body.sandboxed() == run.body.sandboxed()
                ? run.variables.at(scope)
                : owner.variables.at(TOP_LEVEL);
        return share(owner.body.block(definition.block, blocks), surroundings, false);
    }

    /** Runs the layouts, which see all that the template has assigned. */
    void runLayouts() {
        if (!hasLayout) {
            return;
        }
        Blocks blocks = run.body.blocks().plus(run, blocksForLayout);
        for (Layout layout : layouts) {
            share(
                    run.body.sharingWith(layout.tree, blocks, layout.offset),
                    run.variables.at(TOP_LEVEL).behind(layout.arguments),
                    false);
        }
        if (hasUnknownLayout) {
            run.variables.open();
        }
        // A block that no layout prints can still be rendered alone.
        for (Blocks.Definition definition : blocks.own()) {
            if (!definition.reached) {
                print(definition, blocks, TOP_LEVEL);
            }
        }
    }
}
