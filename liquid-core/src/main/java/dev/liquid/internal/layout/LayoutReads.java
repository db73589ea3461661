package dev.liquid.internal.layout;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.nodes.Captures;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Print;
import dev.liquid.internal.nodes.Rehearsal;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.PageContent;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.value.Weight;
import org.jspecify.annotations.Nullable;

/** The two expressions that give what another template printed. Printed bare, they are not made into a string. */
public final class LayoutReads {
    private LayoutReads() {}

    /** {@code content_for_layout}. Outside a layout it is an ordinary variable. */
    public static final class ContentForLayout extends Expr {
        private final Expr variable;

        public ContentForLayout(Expr variable) {
            this.variable = variable;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            PageContent content = frame.content;
            if (content == null) {
                return variable.evaluate(frame);
            }
            // Each read makes a copy, and one tag can take any number of them.
            frame.hold(content.bytes().length());
            return Captures.value(frame, content.bytes().marked(), content.end());
        }
    }

    /** {@code block.super}. */
    public static final class Super extends Expr {
        private final Location origin;

        public Super(Location origin) {
            this.origin = origin;
        }

        @Override
        public Object evaluate(Frame frame) {
            EscapeContext start = Captures.startOf(frame.start(), -1);
            try (Output.Capture capture = frame.out.capture()) {
                Blocks.printSuper(frame, origin, start);
                Object text = Captures.value(frame, capture.marked(), start);
                frame.hold(Weight.of(text));
                return text;
            }
        }
    }

    /** Returns the node that prints a value, which may be one of these two. */
    public static Node print(Location at, Expr value) {
        if (value instanceof ContentForLayout) {
            return new PrintContent(at, value);
        }
        return value instanceof Super ? new PrintSuper(at) : Print.of(at, value);
    }

    private static final class PrintContent extends Print {
        PrintContent(Location at, Expr value) {
            super(at, value);
        }

        @Override
        public Signal render(Frame frame) {
            PageContent content = frame.content;
            EscapeContext context = frame.context(location);
            // Inside a capture the finished page is a value, and not the layout's own text.
            if (content == null
                    || !context.isText()
                    || !context.root().equals(content.end().root())) {
                return super.render(frame);
            }
            if (!content.end().isText()) {
                throw Calls.unbalanced("the page", context, content.end());
            }
            content.bytes().writeTo(frame.out);
            return Signal.NEXT;
        }

        @Override
        public void rehearse(Rehearsal rehearsal, EscapeContext context) {
            rehearsal.printsPage(location, context);
        }

        @Override
        public Code<Signal> fuse(Fuser fuser) {
            return Code.of(this::render);
        }
    }

    private static final class PrintSuper extends Node {
        PrintSuper(Location at) {
            super(at);
        }

        @Override
        public Signal render(Frame frame) {
            return Blocks.printSuper(frame, location, frame.context(location));
        }

        @Override
        public EscapeContext plan(Planner planner, EscapeContext at) {
            return at.afterFragment();
        }
    }
}
