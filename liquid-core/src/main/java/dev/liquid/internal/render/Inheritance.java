package dev.liquid.internal.render;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The blocks of a page and its layouts, and the layout that each of them has chosen. */
final class Inheritance {
    /** A block, the frame of the template that defines it, and the next definition of its name up the layouts. */
    static final class Definition {
        final Block block;
        final Frame frame;

        @Nullable
        Definition overridden;

        Definition(Block block, Frame frame) {
            this.block = block;
            this.frame = frame;
        }

        /** A unit belongs to one block, and is equal only to itself. */
        boolean defines(Block other) {
            return block.unit() == other.unit();
        }
    }

    record Choice(Frame chooser, Node tag, String layout, Variables variables) {}

    /** A block that is printing, and the one that stands in the layout where it prints. */
    record Running(Definition definition, @Nullable Definition standing) {}

    private final Map<String, Definition> definitions = new HashMap<>();

    @Nullable
    Choice choice;

    @Nullable
    Running running;

    void define(Block block, Frame frame) {
        Definition last = definitions.get(block.name());
        if (last == null) {
            definitions.put(block.name(), new Definition(block, frame));
            return;
        }
        while (!last.defines(block) && last.overridden != null) {
            last = last.overridden;
        }
        if (!last.defines(block)) {
            last.overridden = new Definition(block, frame);
        }
    }

    @Nullable
    Definition definitionOf(String name) {
        return definitions.get(name);
    }

    Set<String> names() {
        return definitions.keySet();
    }
}
