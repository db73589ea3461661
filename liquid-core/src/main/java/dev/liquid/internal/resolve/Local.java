package dev.liquid.internal.resolve;

import org.jspecify.annotations.Nullable;

/** A variable that a tag gives its body. It hides any other of its name there, and is equal only to itself. */
public final class Local implements Target {
    public enum Kind {
        /** The state of a loop: {@code forloop} or {@code tablerowloop}. */
        LOOP,
        /** The item of a loop, or of a filter such as {@code where_exp}. */
        ITEM,
        /** An argument of {@code include}, or what an application's tag declares. */
        ARGUMENT
    }

    public final String name;
    public final Kind kind;

    /** The local that was declared before it in the same frame. */
    public final @Nullable Local outer;

    /** The scope around the frame that holds it. */
    final @Nullable Scope enclosing;

    /** Whether it or an outer one belongs to a loop. */
    final boolean inLoop;

    Local(String name, Kind kind, Scope scope) {
        this.name = name;
        this.kind = kind;
        this.outer = scope.innermost();
        this.enclosing = scope.enclosing();
        this.inLoop = kind == Kind.LOOP || scope.isInLoop();
    }
}
