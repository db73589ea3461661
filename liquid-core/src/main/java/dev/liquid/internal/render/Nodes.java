package dev.liquid.internal.render;

import dev.liquid.internal.escape.Place;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.StaticText;
import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A sequence of nodes, with the static text before each and after the last already in UTF-8. */
public final class Nodes {
    public static final Nodes EMPTY = new Nodes(new Node[0], new StaticText[] {StaticText.EMPTY}, true, 0);

    private final Node[] nodes;
    private final StaticText[] texts;
    private final boolean blank;
    private final int offset;

    private Nodes(Node[] nodes, StaticText[] texts, boolean blank, int offset) {
        this.nodes = nodes;
        this.texts = texts;
        this.blank = blank;
        this.offset = offset;
    }

    public Signal render(Frame frame) {
        Output out = frame.out;
        Render render = frame.render;
        for (int i = 0; ; i++) {
            try {
                out.write(texts[i]);
                if (i == nodes.length) {
                    return Signal.NEXT;
                }
                Signal signal = render.orDeferred(nodes[i].render(frame));
                if (signal != Signal.NEXT) {
                    return signal;
                }
            } catch (RuntimeException | StackOverflowError e) {
                frame.render
                        .failures()
                        .handle(e, frame, nodes.length == 0 ? null : nodes[Math.min(i, nodes.length - 1)], offset);
                if (i == nodes.length) {
                    return Signal.NEXT;
                }
            }
        }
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
