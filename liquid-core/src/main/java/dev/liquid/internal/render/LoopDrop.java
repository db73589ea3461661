package dev.liquid.internal.render;

import dev.liquid.internal.value.BuiltInDrop;
import org.jspecify.annotations.Nullable;

/** What {@code forloop} and {@code tablerowloop} have in common. */
public abstract class LoopDrop extends BuiltInDrop {
    protected final long length;
    /** The current step, from 0. */
    public long index;

    protected LoopDrop(long length) {
        this.length = length;
    }

    @Override
    public @Nullable Object member(String name) {
        return switch (name) {
            case "index" -> index + 1;
            case "index0" -> index;
            case "rindex" -> length - index;
            case "rindex0" -> length - index - 1;
            case "first" -> index == 0;
            case "last" -> index == length - 1;
            case "length" -> length;
            default -> ownMember(name);
        };
    }

    protected abstract @Nullable Object ownMember(String name);
}
