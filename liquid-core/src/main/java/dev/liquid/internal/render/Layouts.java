package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Captured;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Weight;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Layouts and blocks. A page with a layout runs first: its blocks are only noted, and the rest of its output becomes
 * {@code content_for_layout}. Then the layout runs, and prints the page's blocks in place of its own.
 */
public final class Layouts {
    private Layouts() {}

    /** What a page printed outside its blocks. It stays in UTF-8, unless the layout filters it. */
    record Content(Captured bytes, Place end) {
        Object asValue() {
            String text = bytes.text();
            return end.isText() && !end.equals(Place.NONE) ? new Marked(Marked.Kind.MARKUP, text) : text;
        }
    }

    static Signal renderTemplate(Frame frame) {
        Nodes nodes = frame.template.unit().nodes;
        if (!frame.template.hasLayout()) {
            return nodes.render(frame);
        }
        int mark = frame.out.beginCapture();
        Signal signal;
        try {
            signal = nodes.render(frame);
        } catch (RuntimeException e) {
            frame.out.abortCapture(mark);
            throw e;
        }
        try (Captured content = frame.out.endCaptureForAWhile(mark)) {
            frame.render.budget().work(content.length());
            Inheritance.Choice choice = takeChoice(frame);
            if (choice == null || !renderLayout(frame, choice, new Content(content, frame.plan.end))) {
                content.writeTo(frame.out);
            }
        }
        return signal;
    }

    private static Inheritance.@Nullable Choice takeChoice(Frame frame) {
        Inheritance inheritance = inheritance(frame);
        Inheritance.Choice choice = inheritance.choice;
        inheritance.choice = null;
        return choice;
    }

    /** Returns false if it failed and the error mode lets the render go on. */
    private static boolean renderLayout(Frame frame, Inheritance.Choice choice, Content content) {
        try {
            frame.hold(content.bytes.length());
            Frame layout = layoutFrame(frame, choice);
            layout.content = content;
            if (Calls.enter(frame, choice.tag().site, layout, choice.variables(), Layouts::renderTemplate)
                    != Signal.NEXT) {
                frame.render.failures().warnOfStrayJump();
            }
            return true;
        } catch (RuntimeException e) {
            frame.render.failures().handle(e, frame, choice.tag(), 0);
            return false;
        }
    }

    private static Frame layoutFrame(Frame frame, Inheritance.Choice choice) {
        Frame layout = Calls.child(frame, frame, frame.render.load(choice.layout(), Library.Use.EXACT));
        layout.callSite = choice.tag().site;
        layout.endsPage = frame.endsPage;
        if (frame.endsPage) {
            Calls.plan(layout, layout.template.unit(), frame.plan.start);
        } else {
            Calls.planBalanced(layout, choice.tag().site, layout.template.unit(), frame.plan.start);
        }
        return layout;
    }

    private static Inheritance inheritance(Frame frame) {
        if (frame.inheritance == null) {
            frame.inheritance = new Inheritance();
        }
        return frame.inheritance;
    }

    /** Sets the layout of the frame's template, or with null takes it back. */
    public static void choose(Frame frame, Node tag, @Nullable String layout, Variables variables) {
        frame.hold(Weight.of(layout));
        for (Object value : variables.values) {
            frame.hold(Weight.of(value));
        }
        inheritance(frame).choice = layout == null ? null : new Inheritance.Choice(frame, tag, layout, variables);
    }

    /** Notes a block if its template has chosen a layout, and otherwise prints its most specific definition. */
    public static Signal block(Frame frame, Block block) {
        Inheritance inheritance = inheritance(frame);
        if (inheritance.choice != null && inheritance.choice.chooser() == frame) {
            inheritance.define(block, frame);
            block.nested().forEach(inner -> inheritance.define(inner, frame));
            frame.render.budget().work((long) Budget.ITEM * block.nested().size());
            return Signal.NEXT;
        }
        Inheritance.Definition standing = new Inheritance.Definition(block, frame);
        Inheritance.Definition chosen = Objects.requireNonNullElse(inheritance.definitionOf(block.name()), standing);
        if (chosen != standing && !block.nested().isEmpty()) {
            // The replaced block may never print, but block.super must still find the blocks inside it.
            frame.render.budget().work((long) Budget.ITEM * block.nested().size());
            block.nested().stream()
                    .filter(inner -> inheritance.definitionOf(inner.name()) != null)
                    .forEach(inner -> inheritance.define(inner, frame));
        }
        return print(frame, block.site(), frame.place(block.site()), new Inheritance.Running(chosen, standing));
    }

    /** Prints the definition that the running block replaces, if there is one. */
    static Signal printSuper(Frame frame, Site site, Place place) {
        Inheritance.Running running = inheritance(frame).running;
        if (running == null) {
            return Signal.NEXT;
        }
        Inheritance.Definition standing = running.standing();
        boolean standingIsDone = standing == null || standing.defines(running.definition().block);
        Inheritance.Definition next = running.definition().overridden;
        if (next == null && standingIsDone) {
            return Signal.NEXT;
        }
        return print(
                frame,
                site,
                place,
                new Inheritance.Running(
                        next != null ? next : Objects.requireNonNull(standing), standingIsDone ? null : standing));
    }

    private static Signal print(Frame caller, Site site, Place place, Inheritance.Running running) {
        Inheritance inheritance = inheritance(caller);
        Frame owner = running.definition().frame;
        // A block sees the variables of the place where it prints, unless an untrusted layout could have set them.
        Frame callee = Calls.child(caller, owner.sandboxed == caller.sandboxed ? caller : owner, owner.template);
        callee.content = owner.content;
        Unit unit = running.definition().block.unit();
        Calls.planBalanced(callee, site, unit, place);
        Inheritance.Running outer = inheritance.running;
        inheritance.running = running;
        try {
            return Calls.leaving(callee, Calls.enter(caller, site, callee, Variables.NONE, unit.nodes::render));
        } finally {
            inheritance.running = outer;
        }
    }

    /** Runs only the silent top-level tags of a page and its layouts, and then prints one block. */
    static Signal renderOnlyBlock(Frame frame, String name) {
        Inheritance inheritance = inheritance(frame);
        Block own = frame.template.blocks().get(name);
        int end = own == null || frame.template.hasLayout()
                ? Integer.MAX_VALUE
                : own.site().offset();
        frame.template
                .unit()
                .nodes
                .only(node -> node.isBlank() && node.site.offset() < end)
                .render(frame);
        frame.template.blocks().values().forEach(block -> inheritance.define(block, frame));
        Inheritance.Choice choice = takeChoice(frame);
        if (choice != null) {
            try {
                Frame layout = layoutFrame(frame, choice);
                return Calls.enter(
                        frame, choice.tag().site, layout, choice.variables(), inner -> renderOnlyBlock(inner, name));
            } catch (RuntimeException e) {
                frame.render.failures().handle(e, frame, choice.tag(), 0);
            }
        }
        Inheritance.Definition definition = inheritance.definitionOf(name);
        if (definition == null) {
            String blocks = inheritance.names().isEmpty()
                    ? " It has no blocks."
                    : " Its blocks are " + String.join(", ", new TreeSet<>(inheritance.names())) + ".";
            String message = "There is no block '" + Strings.abbreviate(name) + "' in '" + frame.render.pageName()
                    + "'." + Suggestions.didYouMean(name, inheritance.names()) + blocks;
            throw frame.render.failures().endWith(Fault.of(message));
        }
        Site site = definition.frame == frame ? definition.block.site() : new Site(0, 0, 1, 0, 0);
        return print(frame, site, frame.plan.start, new Inheritance.Running(definition, null));
    }
}
