package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;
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
            if (frame.content == null) {
                return variable.evaluate(frame);
            }
            frame.render.budget().work(frame.content.bytes().length());
            // Each read makes a copy, and one tag can take any number of them.
            frame.hold(frame.content.bytes().length());
            return frame.content.asValue();
        }

        @Override
        public Node printedAt(Site at) {
            return new Print(at, this) {
                @Override
                public Signal render(Frame frame) {
                    Layouts.Content content = frame.content;
                    if (content == null || !frame.place(site).isText()) {
                        return super.render(frame);
                    }
                    if (!content.end().isText()) {
                        throw Calls.unbalanced("the page", frame.place(site), content.end());
                    }
                    content.bytes().writeTo(frame.out);
                    return Signal.NEXT;
                }

                @Override
                public Code<Signal> fuse(Fuser fuser) {
                    return Code.of(this::render);
                }
            };
        }
    }

    /** {@code block.super}. */
    public static final class Super extends Expr {
        private final Site origin;

        public Super(Site origin) {
            this.origin = origin;
        }

        @Override
        public Object evaluate(Frame frame) {
            Place start = Captures.startOf(frame.plan.start, -1);
            int mark = frame.out.beginCapture();
            try {
                Layouts.printSuper(frame, origin, start);
            } catch (RuntimeException e) {
                frame.out.abortCapture(mark);
                throw e;
            }
            Object text = Captures.end(frame, mark, start);
            frame.hold(Weight.of(text));
            return text;
        }

        @Override
        public Node printedAt(Site at) {
            return new Node(at) {
                @Override
                public Signal render(Frame frame) {
                    return Layouts.printSuper(frame, site, frame.place(site));
                }

                @Override
                public Place plan(Planner planner, Place place) {
                    return place.afterFragment();
                }
            };
        }
    }
}
