package dev.liquid.internal.runtime;

import dev.liquid.internal.plan.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The blocks of a page and its layouts, and the layout that each of them has chosen. */
public final class Inheritance {
    /** A block, the frame of the template that defines it, and the next definition of its name up the layouts. */
    public static final class Definition {
        public final Block block;
        public final Frame frame;
        private @Nullable Definition overridden;

        public Definition(Block block, Frame frame) {
            this.block = block;
            this.frame = frame;
        }

        public @Nullable Definition overridden() {
            return overridden;
        }

        /** Compares by identity, which a fragment has and the record of a block has not. */
        public boolean defines(Block other) {
            return block.fragment() == other.fragment();
        }
    }

    /** A {@code layout} tag that has run. */
    public record Choice(Frame chooser, Location tag, String layout, Variables variables) {}

    /** A block that is printing, and the one that stands in the layout where it prints. */
    public record Running(Definition definition, @Nullable Definition standing) {}

    private final Map<String, Definition> definitions = new HashMap<>();
    private @Nullable Choice choice;
    private @Nullable Running running;

    /** Sets the layout, or with null takes it back, and returns the one before. */
    public @Nullable Choice choose(@Nullable Choice next) {
        Choice before = choice;
        choice = next;
        return before;
    }

    public boolean hasChoiceOf(Frame frame) {
        return choice != null && choice.chooser == frame;
    }

    public @Nullable Running running() {
        return running;
    }

    /** Sets the block that is printing, and returns the one before. */
    public @Nullable Running run(@Nullable Running next) {
        Running before = running;
        running = next;
        return before;
    }

    public void define(Block block, Frame frame) {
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

    public @Nullable Definition definitionOf(String name) {
        return definitions.get(name);
    }

    public Set<String> names() {
        return definitions.keySet();
    }
}
