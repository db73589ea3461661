package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.StaticText;
import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sequence of nodes, with the static text before each and after the last already in UTF-8. */
public final class Nodes {

    public static final Nodes EMPTY = new Nodes(new Node[0], new StaticText[] {StaticText.EMPTY}, true, 0);

    private static final List<Class<? extends Throwable>> FAILURES =
            List.of(RuntimeException.class, StackOverflowError.class);

    private final Node[] nodes;
    private final StaticText[] texts;
    private final boolean blank;
    private final int offset;

    // Racy on purpose: fused code is immutable, and a lost update only repeats or delays the fusing.
    private boolean fusable;
    private @Nullable Heat heat;
    private @Nullable FusedBody fused;

    private Nodes(Node[] nodes, StaticText[] texts, boolean blank, int offset) {
        this.nodes = nodes;
        this.texts = texts;
        this.blank = blank;
        this.offset = offset;
        this.fusable = nodes.length > 0;
    }

    public Signal render(Frame frame) {
        if (Heat.EAGER && fusable) {
            boolean again = heat == null;
            fuse();
            fusable = again;
        }
        Render render = frame.render;
        FusedBody code = fused;
        // Fused code has the engine's filters built in.
        if (code != null && render.filters == null) {
            return code.render(frame);
        }
        Signal signal = walk(frame);
        if (render.countsRuns && fusable && FusedBody.hasRoomFor(1) && turnsHot()) {
            // Of bodies inside each other the outer one ends last, and it may take in the others.
            render.hotBody = this;
        }
        return signal;
    }

    private boolean turnsHot() {
        Heat own = heat;
        if (own == null) {
            own = new Heat();
            heat = own;
        }
        return own.rises(System::nanoTime);
    }

    private Signal walk(Frame frame) {
        Output out = frame.out;
        Render render = frame.render;
        for (int i = 0; i < texts.length; i++) {
            try {
                out.write(texts[i]);
                Signal signal = i < nodes.length ? render.orDeferred(nodes[i].render(frame)) : Signal.NEXT;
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
        Node node = nodes.length == 0 ? null : nodes[Math.min(step, nodes.length - 1)];
        frame.render.failures().handle(failure, frame, node, offset);
        return Signal.NEXT;
    }

    void fuse() {
        if (!fusable) {
            return;
        }
        fusable = false;
        List<Code<Signal>> pieces = Fuser.piecesOf(this);
        if (!pieces.isEmpty()) {
            fused = FusedBody.load(pieces);
            // Without room, it tries again when it has turned hot once more.
            fusable = fused == null;
        }
        heat = new Heat();
    }

    /** A step is a text and the node after it. The last has only text. */
    int steps() {
        return texts.length;
    }

    /** Whether its nodes have seen the classes of their values. */
    boolean hasRun() {
        return heat != null || nodes.length == 0;
    }

    /** Returns the code for one turn of the loop in {@link #walk}. */
    Code<Signal> fuseStep(int step, Fuser fuser) {
        // With a constant length a copy is as fast as the words, and much less code.
        byte[] text = texts[step].bytes();
        Code<Signal> code = text.length == 0
                ? Code.of(frame -> Signal.NEXT)
                : Code.of(frame -> {
                    frame.out.write(text);
                    return Signal.NEXT;
                });
        if (step < nodes.length) {
            code = code.followedBy(fuser.node(nodes[step]))
                    .then((signal, frame) -> frame.render.orDeferred(Objects.requireNonNull(signal)));
        }
        return code.catching(FAILURES, (failure, frame) -> recover(step, Objects.requireNonNull(failure), frame));
    }

    public Place plan(Planner planner, Place start) {
        Place at = planner.text(start, texts[0], offset);
        for (int i = 0; i < nodes.length; i++) {
            at = planner.text(planner.node(nodes[i], at), texts[i + 1], nodes[i].site.offset());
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
    Nodes only(Predicate<Node> test) {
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
            return new Nodes(nodes.toArray(new Node[0]), texts.toArray(new StaticText[0]), blank, offset);
        }
    }
}
