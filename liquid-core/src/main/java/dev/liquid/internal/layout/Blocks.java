package dev.liquid.internal.layout;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.runtime.Block;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Inheritance;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.value.Budget;
import java.util.Objects;
import java.util.TreeSet;

/** Chooses which definition of a block prints. */
public final class Blocks {
    private Blocks() {}

    /** Notes a block if its template has chosen a layout, and otherwise prints its most specific definition. */
    public static Signal reach(Frame frame, Block block) {
        Inheritance inheritance = frame.inheritance();
        frame.render.budget().work((long) Budget.ITEM * block.nested().size());
        if (inheritance.hasChoiceOf(frame)) {
            inheritance.define(block, frame);
            block.nested().forEach(inner -> inheritance.define(inner, frame));
            return Signal.NEXT;
        }
        Inheritance.Definition standing = new Inheritance.Definition(block, frame);
        Inheritance.Definition chosen = Objects.requireNonNullElse(inheritance.definitionOf(block.name()), standing);
        if (chosen != standing && !block.nested().isEmpty()) {
            // The replaced block may never print, but block.super must still find the blocks inside it.
            block.nested().stream()
                    .filter(inner -> inheritance.definitionOf(inner.name()) != null)
                    .forEach(inner -> inheritance.define(inner, frame));
        }
        return print(
                frame, block.location(), frame.context(block.location()), new Inheritance.Running(chosen, standing));
    }

    /** Prints the definition that the running block replaces, if there is one. */
    static Signal printSuper(Frame frame, Location at, EscapeContext context) {
        Inheritance.Running running = frame.inheritance().running();
        if (running == null) {
            return Signal.NEXT;
        }
        Inheritance.Definition standing = running.standing();
        boolean standingIsDone = standing == null || standing.defines(running.definition().block);
        Inheritance.Definition next = running.definition().overridden();
        if (next == null && standingIsDone) {
            return Signal.NEXT;
        }
        return print(
                frame,
                at,
                context,
                new Inheritance.Running(
                        next != null ? next : Objects.requireNonNull(standing), standingIsDone ? null : standing));
    }

    /** Prints a block as the whole page. */
    static Signal printAlone(Frame frame, String name) {
        Inheritance inheritance = frame.inheritance();
        Inheritance.Definition definition = inheritance.definitionOf(name);
        if (definition == null) {
            String blocks = inheritance.names().isEmpty()
                    ? " It has no blocks."
                    : " Its blocks are " + String.join(", ", new TreeSet<>(inheritance.names())) + ".";
            String message = "There is no block '" + Strings.abbreviate(name) + "' in '" + frame.render.pageName()
                    + "'." + Suggestions.didYouMean(name, inheritance.names()) + blocks;
            throw frame.render.failures().endWith(Fault.of(message));
        }
        Location at = definition.frame == frame ? definition.block.location() : Location.at(0);
        return print(frame, at, frame.start(), new Inheritance.Running(definition, null));
    }

    private static Signal print(Frame caller, Location at, EscapeContext context, Inheritance.Running running) {
        Inheritance inheritance = caller.inheritance();
        Inheritance.Running outer = inheritance.run(running);
        try {
            return Calls.block(
                    caller,
                    at,
                    context,
                    running.definition().frame,
                    running.definition().block.fragment());
        } finally {
            inheritance.run(outer);
        }
    }
}
