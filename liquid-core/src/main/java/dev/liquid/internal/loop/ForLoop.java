package dev.liquid.internal.loop;

import dev.liquid.internal.value.Members;
import org.jspecify.annotations.Nullable;

/** {@code forloop}. */
public final class ForLoop extends LoopDrop {
    private final String loopName;
    private final @Nullable ForLoop parent;

    public ForLoop(String loopName, long length, @Nullable ForLoop parent) {
        super(length);
        this.loopName = loopName;
        this.parent = parent;
    }

    @Override
    protected @Nullable Object ownMember(String name) {
        return name.equals("parentloop") ? parent : name.equals("name") ? loopName : Members.UNDEFINED;
    }

    @Override
    public String toString() {
        return "Liquid::ForloopDrop";
    }
}
