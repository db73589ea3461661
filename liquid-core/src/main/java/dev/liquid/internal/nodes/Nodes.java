package dev.liquid.internal.nodes;

import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.fuse.Code;
import dev.liquid.internal.fuse.FusableBody;
import dev.liquid.internal.fuse.Fuser;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.StaticText;
import dev.liquid.internal.plan.Plannable;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Render;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A sequence of nodes, with the static text before each and after the last already in UTF-8. */
public final class Nodes extends FusableBody implements Plannable {

    private static final Node[] NO_NODES = {};

    public static final Nodes EMPTY = new Nodes(NO_NODES, new StaticText[] {StaticText.EMPTY}, true, 0);

    private static final List<Class<? extends Throwable>> FAILURES =
            List.of(RuntimeException.class, StackOverflowError.class);

    private final Node[] nodes;
    private final StaticText[] texts;
    private final boolean blank;
    private final int offset;

    private Nodes(Node[] nodes, StaticText[] texts, boolean blank, int offset) {
        super(nodes.length > 0);
        this.nodes = nodes;
        this.texts = texts;
        this.blank = blank;
        this.offset = offset;
    }

    @Override
    protected Signal walk(Frame frame) {
        Output out = frame.out;
        Render render = frame.render;
        for (int i = 0; i < texts.length; i++) {
            try {
                out.write(texts[i]);
                if (i == nodes.length) {
                    break;
                }
                Node node = nodes[i];
                frame.base = node.location.offset();
                Signal signal = render.orDeferred(node.render(frame));
                if (signal != Signal.NEXT) {
                    return signal;
                }
            } catch (RuntimeException | StackOverflowError e) {
                recover(i, e, frame);
            }
        }
        return Signal.NEXT;
    }

    private Signal recover(int step, Throwable failure, Frame frame) {
        if (nodes.length == 0) {
            frame.render.failures().handleInText(failure, frame, offset);
        } else {
            Node node = nodes[Math.min(step, nodes.length - 1)];
            frame.render.failures().handle(failure, frame, node.location, node.isBlank());
        }
        return Signal.NEXT;
    }

    @Override
    protected int steps() {
        return texts.length;
    }

    @Override
    protected Code<Signal> fuseStep(int step, Fuser fuser) {
        // Here the JIT knows the length, so a plain copy is as fast as the word stores of StaticText, with less code.
        byte[] text = texts[step].bytes();
        int base = step < nodes.length ? nodes[step].location.offset() : 0;
        Code<Signal> code = Code.of(frame -> {
            if (text.length > 0) {
                frame.out.write(text);
            }
            frame.base = base;
            return Signal.NEXT;
        });
        if (step < nodes.length) {
            code = code.followedBy(fuser.node(nodes[step]))
                    .then((signal, frame) -> frame.render.orDeferred(Objects.requireNonNull(signal)));
        }
        return code.catching(FAILURES, (failure, frame) -> recover(step, Objects.requireNonNull(failure), frame));
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext start) {
        EscapeContext at = planner.text(start, texts[0], offset);
        for (int i = 0; i < nodes.length; i++) {
            at = planner.text(planner.node(nodes[i], nodes[i].location, at), texts[i + 1], nodes[i].location.offset());
        }
        return at;
    }

    public boolean isBlank() {
        return blank;
    }

    /** Returns the first character of static text that is no space, if no output comes before it. Otherwise -1. */
    public int firstVisibleByte() {
        for (int i = 0; i < texts.length && (i == 0 || nodes[i - 1].isBlank()); i++) {
            for (char character : texts[i].toString().toCharArray()) {
                if (!Strings.isSpace(character)) {
                    return character;
                }
            }
        }
        return -1;
    }

    public Nodes withoutText() {
        return only(node -> true);
    }

    /** Returns the nodes that pass a test, without any text. */
    public Nodes only(Predicate<Node> test) {
        Node[] kept = Arrays.stream(nodes).filter(test).toArray(Node[]::new);
        StaticText[] none = new StaticText[kept.length + 1];
        Arrays.fill(none, StaticText.EMPTY);
        return new Nodes(kept, none, blank, offset);
    }

    /** Joins neighbouring texts as they are added. */
    public static final class Builder {
        private final List<Node> nodes = new ArrayList<>();
        private final List<StaticText> texts = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private final int offset;
        private boolean blank = true;

        public Builder(int offset) {
            this.offset = offset;
        }

        public void text(String more) {
            text.append(more);
            blank &= Strings.isBlank(more);
        }

        /** Keeps the text around it, even if all else is space. */
        public void notBlank() {
            blank = false;
        }

        public void node(Node node) {
            endText();
            nodes.add(node);
            blank &= node.isBlank();
        }

        private void endText() {
            texts.add(StaticText.of(text.toString()));
            text.setLength(0);
        }

        public Nodes build() {
            endText();
            return new Nodes(nodes.toArray(NO_NODES), texts.toArray(new StaticText[0]), blank, offset);
        }
    }
}
