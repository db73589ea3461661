package dev.liquid.internal.layout;

import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.output.Captured;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.Block;
import dev.liquid.internal.runtime.Body;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Inheritance;
import dev.liquid.internal.runtime.PageContent;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.Variables;
import dev.liquid.internal.value.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A page with a layout runs first: its blocks are only noted, and the rest of its output becomes {@code
 * content_for_layout}. Then the layout runs, and prints the page's blocks in place of its own.
 */
public final class Layouts {
    private Layouts() {}

    /** The body of a template that has a {@code layout} tag. */
    public record Wrapped(Nodes nodes) implements Body {
        @Override
        public Signal render(Frame frame) {
            Signal signal;
            Captured captured;
            frame.start().escapeAhead(frame.out);
            try (Output.Capture capture = frame.out.capture()) {
                signal = nodes.render(frame);
                captured = capture.borrow();
            }
            try (Captured content = captured) {
                frame.render.budget().work(content.length());
                Inheritance.Choice choice = frame.inheritance().choose(null);
                if (choice == null || !renderLayout(frame, choice, new PageContent(content, frame.end()))) {
                    content.writeTo(frame.out);
                }
            }
            return signal;
        }
    }

    /** Returns false if it failed and the error mode lets the render go on. */
    private static boolean renderLayout(Frame frame, Inheritance.Choice choice, PageContent content) {
        try {
            frame.hold(content.bytes().length());
            BoundTemplate layout = load(frame, choice);
            if (Calls.layout(frame, choice.tag(), layout, content, choice.variables(), layout.fragment().body)
                    != Signal.NEXT) {
                frame.render.failures().warnOfStrayJump();
            }
            return true;
        } catch (RuntimeException e) {
            frame.render.failures().handle(e, frame, choice.tag(), true);
            return false;
        }
    }

    private static BoundTemplate load(Frame frame, Inheritance.Choice choice) {
        return frame.render.templates().get(choice.layout(), Lookup.EXACT);
    }

    /** Sets the layout of the frame's template, or with null takes it back. */
    public static void choose(Frame frame, Location tag, @Nullable String layout, Variables variables) {
        frame.hold(Weight.of(layout) + variables.weight());
        frame.inheritance().choose(layout == null ? null : new Inheritance.Choice(frame, tag, layout, variables));
    }

    /** Runs only the silent top-level tags of a page and its layouts, and then prints one block. */
    public static Signal renderOnlyBlock(Frame frame, String name) {
        Block own = frame.template.blocks().get(name);
        int end = own == null || frame.template.hasLayout()
                ? Integer.MAX_VALUE
                : own.location().offset();
        Body body = frame.template.fragment().body;
        Nodes nodes = body instanceof Wrapped wrapped ? wrapped.nodes : (Nodes) body;
        Inheritance inheritance = frame.inheritance();
        nodes.only(node -> node.isBlank() && node.location.offset() < end).render(frame);
        frame.template.blocks().values().forEach(block -> inheritance.define(block, frame));
        Inheritance.Choice choice = inheritance.choose(null);
        if (choice != null) {
            try {
                return Calls.layout(
                        frame,
                        choice.tag(),
                        load(frame, choice),
                        null,
                        choice.variables(),
                        layout -> renderOnlyBlock(layout, name));
            } catch (RuntimeException e) {
                frame.render.failures().handle(e, frame, choice.tag(), true);
            }
        }
        return Blocks.printAlone(frame, name);
    }
}
